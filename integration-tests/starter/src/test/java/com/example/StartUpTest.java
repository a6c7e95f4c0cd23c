package com.example;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precept.Guarded;
import dev.precept.RequiresPermission;
import dev.precept.access.Access;
import dev.precept.access.Authorizer;
import dev.precept.access.PermissionDeniedException;
import dev.precept.access.Policy;
import dev.precept.access.SubjectSource;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Primary;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** What an application needs in order to start, and what it gets. */
@ExtendWith(OutputCaptureExtension.class)
class StartUpTest {
  private static final String SERVICE =
      "@Service public class Bean { @RequiresPermission(\"a\") void run() { %s } }";

  @TempDir Path folder;

  private static ConfigurableApplicationContext start(Class<?> bean, String... properties) {
    return new SpringApplicationBuilder(new DefaultResourceLoader(bean.getClassLoader()), bean)
        .web(WebApplicationType.NONE)
        .properties(properties)
        .run();
  }

  private static String refusal(Compilation compiled, String... properties) throws Exception {
    try (URLClassLoader loader = compiled.load()) {
      Class<?> bean = loader.loadClass("app.Bean");
      return refusal(() -> start(bean, properties).close());
    }
  }

  private static String refusal(org.junit.jupiter.api.function.Executable start) {
    StringWriter trace = new StringWriter();
    assertThrows(RuntimeException.class, start).printStackTrace(new PrintWriter(trace));
    return trace.toString();
  }

  private static void assertStarts(Compilation compiled, String... properties) throws Exception {
    try (URLClassLoader loader = compiled.load();
        ConfigurableApplicationContext context = start(loader.loadClass("app.Bean"), properties)) {
      assertThat(context.getBean("bean")).isNotNull();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"false", "true"})
  void aBeanCompiledWithoutPreceptIsRefused(String lazy) throws Exception {
    Compilation unchecked =
        Compilation.withoutPrecept(folder, Map.of("app.Bean", SERVICE.formatted("")));

    assertThat(refusal(unchecked, "spring.main.lazy-initialization=" + lazy))
        .containsMatch(
            "(?s)app.Bean has permission requirements.*<execution>.*unchecked-classes=warn");
  }

  @Test
  void aPropertyTurnsThatIntoAWarning(CapturedOutput output) throws Exception {
    assertStarts(
        Compilation.withoutPrecept(folder, Map.of("app.Bean", SERVICE.formatted(""))),
        "precept.unchecked-classes=warn");

    assertThat(output.getAll()).contains("app.Bean has permission requirements");
  }

  @Test
  void anEarlierBuildsRecordDoesNotVouchForALaterClass() throws Exception {
    assertStarts(Compilation.of(folder, Map.of("app.Bean", SERVICE.formatted(""))));

    assertThat(
            refusal(
                Compilation.withoutPrecept(
                    folder, Map.of("app.Bean", SERVICE.formatted("run();")))))
        .contains("since Precept checked it");
  }

  @Test
  void aClassWithOnlyTheUsersOwnAnnotationIsRecordedToo() throws Exception {
    Compilation.of(
        folder,
        Map.of(
            "app.Can",
            "@RequiresPermission(\"a\") @Retention(RetentionPolicy.RUNTIME) @interface Can {}"));
    String path =
        folder.resolve("classes") + File.pathSeparator + System.getProperty("java.class.path");

    assertStarts(
        Compilation.of(
            folder, Map.of("app.Bean", "class Bean { @Can void run() {} }"), "-cp", path));
  }

  @Test
  void whatTheCompilerWouldHaveRefusedDoesNotStartEither() throws Exception {
    String hidden =
        "@RequiresPermission(\"a\") @interface Can {} @RestController class Bean { @GetMapping @Can void run() {} }";
    String closed =
        "@RestController class Bean { @GetMapping @RequiresPermission(\"a\") final void run() {} }";
    String lenient = "precept.unchecked-classes=warn";

    assertThat(refusal(Compilation.withoutPrecept(folder, Map.of("app.Bean", hidden)), lenient))
        .contains("@app.Can carries a requirement that is not kept at run time");
    assertThat(refusal(Compilation.withoutPrecept(folder, Map.of("app.Bean", closed)), lenient))
        .contains("remove any final");
  }

  @Test
  void aSupertypesOwnCallToATightenedMappingIsRefused() throws Exception {
    String source =
        """
        interface Api {
          @GetMapping("/all") String all();
          @GetMapping("/export") %s default String export() { return all(); }
        }
        @RestController class Bean implements Api { @RequiresPermission("a") public String all() { return ""; } }
        """;

    assertThat(
            refusal(Compilation.of(folder, Map.of("app.Bean", source.formatted("@Unrestricted")))))
        .contains("app.Api.export calls it through that type");
    assertStarts(
        Compilation.of(folder, Map.of("app.Bean", source.formatted("@RequiresPermission(\"a\")"))));
  }

  static class Nothing {}

  @Test
  void webFluxIsRefused() {
    SpringApplicationBuilder reactive =
        new SpringApplicationBuilder(Nothing.class).web(WebApplicationType.REACTIVE);

    assertThat(refusal(reactive::run)).contains("does not support WebFlux");
  }

  @Test
  void aPolicyThatIsNamedMustExistAndBeRight() throws IOException {
    Path wrong = Files.writeString(folder.resolve("wrong.ini"), "[roles]\nvet -= pet:read\n");
    String lazy = "spring.main.lazy-initialization=true";

    assertThat(refusal(() -> start(Nothing.class, "precept.policy=classpath:none.ini", lazy)))
        .contains("\"classpath:none.ini\", which cannot be read");
    assertThat(refusal(() -> start(Nothing.class, "precept.policy=" + wrong.toUri(), lazy)))
        .contains("wrong.ini:2");
  }

  @RestController
  static class Api {
    @GetMapping("/secret")
    @RequiresPermission("a")
    String secret() {
      return "secret";
    }
  }

  @EnableAutoConfiguration(excludeName = "dev.precept.spring.PreceptAutoConfiguration")
  @Import({Api.class, Tokens.class})
  static class Excluding {}

  private static ConfigurableApplicationContext serve(String... properties) {
    return new SpringApplicationBuilder(Excluding.class)
        .properties(properties)
        .properties("server.port=0")
        .run();
  }

  private static int portOf(ApplicationContext context) {
    return context.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
  }

  @Test
  void twoApplicationsWithoutTheAutoConfigurationEachKeepTheirOwnRules(CapturedOutput output) {
    try (ConfigurableApplicationContext strict = serve();
        ConfigurableApplicationContext open = serve("precept.permit-all=true")) {
      assertThat(Http.visitor(portOf(open)).get("/secret").body()).isEqualTo("secret");
      assertThat(Http.visitor(portOf(strict)).get("/secret").statusCode()).isEqualTo(401);
      assertThat(Tokens.withRole(portOf(strict), "vet").get("/secret").statusCode()).isEqualTo(403);
      assertThat(Access.explain("a").cause().orElseThrow())
          .hasMessageThat()
          .contains("several application contexts");
    }
    assertThat(output.getAll()).contains("precept.permit-all is true");
  }

  @Test
  void aContextThatBootDidNotStartIsCoveredByAutoConfiguration() throws Exception {
    try (AnnotationConfigApplicationContext context =
        new AnnotationConfigApplicationContext(
            Class.forName("dev.precept.spring.PreceptAutoConfiguration"), Api.class)) {
      assertThrows(PermissionDeniedException.class, context.getBean(Api.class)::secret);
    }
  }

  @Guarded
  interface Store<T> {
    @RequiresPermission("a")
    T get();
  }

  static class Stores {
    @Bean
    @Primary
    Store<String> east() {
      return new Fixed<>("east");
    }

    @Bean
    Store<String> west() {
      return new Fixed<>("west");
    }

    @Bean
    Store<Integer> numbers() {
      return new Fixed<>(7);
    }

    @Bean
    Policy policy() {
      return Policy.builder().role("keeper", "a").build();
    }

    @Bean
    SubjectSource source(Authorizer authorizer) {
      return () -> authorizer.subject("ann").roles("keeper").signIn();
    }

    @Bean
    List<Object> readAtStartUp(
        StartUpTest_StoreGuard<String> primary,
        @Qualifier("west") StartUpTest_StoreGuard<String> west,
        StartUpTest_StoreGuard<Integer> numbers) {
      return List.of(primary.get(), west.get(), numbers.get());
    }
  }

  record Fixed<T>(T get) implements Store<T> {}

  @Test
  void guardsAreChosenAsTheirBeansAreAndTheApplicationsOwnSourceAndPolicyApply() {
    try (ConfigurableApplicationContext context = start(Stores.class)) {
      assertThat((List<?>) context.getBean("readAtStartUp"))
          .containsExactly("east", "west", 7)
          .inOrder();
    }
  }
}

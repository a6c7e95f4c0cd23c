package com.example.desk;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles additions to the application, against Spring's real annotations. */
class SpringMistakesTest {
  private static final String HEADER =
      """
      package com.example.desk;
      import dev.precept.*;
      import dev.precept.access.*;
      import org.springframework.context.event.*;
      import org.springframework.scheduling.annotation.*;
      import org.springframework.stereotype.*;
      import org.springframework.web.bind.annotation.*;
      """;

  @TempDir Path folder;

  @Test
  void controllerThatInjectsTheBareServiceIsToldToUseTheGuard() throws IOException {
    String error =
        onlyError(
            "permission.unguarded",
            """
            @RestController
            class Names {
              private final Customers customers;
              Names(Customers customers) { this.customers = customers; }
              @GetMapping("/name") String name() { return customers.name(1); }
            }
            """);

    assertThat(error).contains("CustomersGuard");
    assertThat(error).contains("Access.require(");
    assertThat(error).doesNotContain("@RequiresPermission"); // It would be the next error.
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@RequestMapping",
        "@GetMapping",
        "@PostMapping",
        "@PutMapping",
        "@PatchMapping",
        "@DeleteMapping",
        "@ExceptionHandler",
        "@InitBinder",
        "@ModelAttribute",
        "@org.springframework.web.service.annotation.GetExchange",
        "@Scheduled(fixedRate = 1)",
        "@Scheduled(fixedRate = 1) @Scheduled(cron = \"@daily\")",
        "@EventListener",
        "@org.springframework.transaction.event.TransactionalEventListener",
        "@org.springframework.context.annotation.Bean",
        "@org.springframework.beans.factory.annotation.Autowired",
        "@org.springframework.jmx.export.annotation.ManagedOperation",
        "@org.springframework.jmx.export.annotation.ManagedMetric",
        "@jakarta.annotation.PostConstruct",
      })
  void requirementOnAMethodThatSpringCallsIsToldToCheck(String annotation) throws IOException {
    String error =
        onlyError(
            "permission.unenforced",
            "@RestController class Names { %s @RequiresPermission(Desk.READ) void run() {} }"
                .formatted(annotation));

    assertThat(error).contains("remove the requirement");
    assertThat(error).contains("Access.require(\"customer:read\")");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        @RequestMapping(method = RequestMethod.GET) @interface Page {}
        @RestController class Names { @Page @RequiresPermission(Desk.READ) void show() {} }
        """,
        """
        interface Api { @GetMapping void show(); }
        @RestController class Names implements Api { @RequiresPermission(Desk.READ) public void show() {} }
        """,
        """
        abstract class Crud<T> { @PostMapping void save(T value) {} }
        @RestController @RequiresPermission(Desk.READ) class Names extends Crud<String> {}
        """,
        """
        @RestController @RequiresPermission(Desk.READ) class Names { @GetMapping void show() {} }
        """,
        """
        @Service class Names { @RequiresPermission(Desk.READ) Names(Customers customers) {} }
        """,
      })
  void indirectMappingOrRequirementIsFoundToo(String source) throws IOException {
    List<String> errors = errors(source);

    assertThat(errors).hasSize(1);
    assertThat(errors.get(0)).containsMatch("^\\[precept:permission\\.(unenforced|override)]");
  }

  @Test
  void theAdviceCompiles() throws IOException {
    assertThat(
            errors(
                """
                @RestController
                record Names(Customers bare, CustomersGuard guard) {
                  @GetMapping("/a") String guarded() { return guard.name(1); }
                  @GetMapping("/b") String checked() { Access.require(Desk.READ); return bare.name(1); }
                  @Scheduled(fixedRate = 1) @Privileged("warms the cache") void warm() { bare.name(1); }
                }
                """))
        .isEmpty();
  }

  private String onlyError(String code, String source) throws IOException {
    List<String> errors = errors(source);
    assertThat(errors).hasSize(1);
    assertThat(errors.get(0)).startsWith("[precept:" + code + "]");
    return errors.get(0);
  }

  private List<String> errors(String source) throws IOException {
    Path file = Files.writeString(folder.resolve("Names.java"), HEADER + source);
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    String path = System.getProperty("java.class.path");
    List<String> options = List.of("-cp", path, "-processorpath", path, "-d", folder.toString());
    try (StandardJavaFileManager files = javac.getStandardFileManager(found, null, null)) {
      javac.getTask(null, files, found, options, null, files.getJavaFileObjects(file)).call();
    }
    return found.getDiagnostics().stream()
        .filter(each -> each.getKind() == Diagnostic.Kind.ERROR)
        .map(each -> each.getMessage(Locale.ROOT))
        .toList();
  }
}

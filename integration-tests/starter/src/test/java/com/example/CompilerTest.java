package com.example;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the compiler makes of controllers, with the starter on the class path. */
class CompilerTest {
  private static final Pattern EXPECTED = Pattern.compile("// (error|warning): (\\S+)");

  @TempDir Path folder;

  @Test
  void aMappingsRequirementIsHeldInItsBodyAndNoOther() throws IOException {
    String message =
        assertFindings(
            """
            class Pets { @RequiresPermission("read") void find() {} }
            @RestController class Api {
              Pets pets;
              @GetMapping("/a") @RequiresPermission("read") void held() { pets.find(); }
              @GetMapping("/b") @RequiresPermission("other") void not() { pets.find(); } // error: permission.unguarded
            }
            """);

    assertThat(message).contains("@RequiresPermission(\"read\")");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@InitBinder",
        "@org.springframework.scheduling.annotation.Scheduled(fixedRate = 1)"
            + " @org.springframework.scheduling.annotation.Scheduled(cron = \"@daily\")",
        "@org.springframework.context.event.EventListener",
        "@org.springframework.transaction.event.TransactionalEventListener",
        "@org.springframework.context.annotation.Bean",
        "@org.springframework.beans.factory.annotation.Autowired",
        "@org.springframework.jmx.export.annotation.ManagedOperation",
        "@org.springframework.jmx.export.annotation.ManagedMetric",
        "@jakarta.annotation.PostConstruct",
      })
  void anyOtherMethodThatSpringCallsIsToldToCheck(String annotation) throws IOException {
    String source =
        "@RestController class Api { %s @RequiresPermission(\"a\") void run() {} } // error: permission.unenforced";

    assertThat(assertFindings(source.formatted(annotation))).contains("Access.require(\"a\")");
  }

  @Test
  void aControllersRequirementIsLeftToTheStarterOnlyForItsMappings() throws IOException {
    assertFindings(
        """
        @RestController @RequiresPermission("a") class Api {
          @GetMapping void fine() {}
          @ExceptionHandler void handle(Exception e) {} // error: permission.unenforced
          @ModelAttribute String model() { return ""; } // error: permission.unenforced
          @GetMapping("/b") @org.springframework.scheduling.annotation.Scheduled void both() {} // error: permission.unenforced
        }
        """);
  }

  @Test
  void whatASubclassCannotCheckIsRefused() throws IOException {
    assertFindings(
        """
        @RestController final class Final { // error: permission.unenforced
          @GetMapping("/a") @RequiresPermission("a") void one() {}
          @GetMapping("/b") @RequiresPermission("a") void two() {}
        }
        @RestController record Rec() { @GetMapping @RequiresPermission("a") void one() {} } // error: permission.unenforced
        @RestController final class Open { @GetMapping void one() {} }
        @RestController class Methods {
          @GetMapping("/a") @RequiresPermission("a") final void one() {} // error: permission.unenforced
          @GetMapping("/b") @RequiresPermission("a") private void two() {} // error: permission.unenforced
          @GetMapping("/c") @RequiresPermission("a") static void three() {} // error: permission.unenforced
          @GetMapping("/d") @Unrestricted final void four() {} // error: permission.unenforced
        }
        abstract class Base { @GetMapping @RequiresPermission("a") final void one() {} } // error: permission.unenforced
        @RestController class Heir extends Base {}
        """);
  }

  @Test
  void aPackagePrivateMappingOfAnotherPackageIsRefused() throws IOException {
    Map<String, String> sources =
        Map.of(
            "lib.Base",
                "public class Base { @GetMapping @RequiresPermission(\"a\") void one() {} }",
            "app.Api", "@RestController class Api extends lib.Base {}");

    assertThat(Compilation.of(folder, sources).findings())
        .containsExactly("1 error permission.unenforced");
  }

  @Test
  void aRequirementThatReflectionCannotSeeIsRefused() throws IOException {
    String message =
        assertFindings(
            """
            @RequiresPermission("a") @interface Hidden {}
            @Hidden @Retention(RetentionPolicy.RUNTIME) @interface Outer {}
            @RestController class Api {
              @GetMapping("/a") @Hidden void one() {} // error: permission.unenforced
              @GetMapping("/b") @Outer void two() {} // error: permission.unenforced
            }
            """);

    assertThat(message).contains("RetentionPolicy.RUNTIME");
  }

  @Test
  void onlyAControllersMappingMayAskForMoreThanItOverrides() throws IOException {
    assertFindings(
        """
        interface Mapped { @GetMapping void one(); }
        interface Plain { void two(); }
        @RestController class Api implements Mapped, Plain {
          @RequiresPermission("a") public void one() {}
          @GetMapping("/b") @RequiresPermission("a") public void two() {} // error: permission.override
        }
        class NoBean implements Mapped { @RequiresPermission("a") public void one() {} } // error: permission.override
        """);
  }

  private static final String MIXED =
      """
      @Guarded class Pets { @RequiresPermission("a") void find() {} }
      class DoorGuard { void look() {} }
      abstract class Base {
        @GetMapping("/i") void checks() { Access.require("a"); }
        @GetMapping("/j") void forgets() {}
      }
      @RestController class Api extends Base { // %1$s: permission.open
        PetsGuard pets;
        @GetMapping("/a") @RequiresPermission("a") void stated() {}
        @GetMapping("/b") @Unrestricted void open() {}
        @GetMapping("/c") boolean asks() { return Access.has("a"); }
        @GetMapping("/d") void guarded() { helper(); }
        @GetMapping("/e") Runnable later() { return () -> pets.find(); }
        @GetMapping("/f") Runnable reference() { return pets::find; }
        @GetMapping("/g") Object forgotten() { return Access.currentSubject(); } // %1$s: permission.open
        @GetMapping("/h") void lookalike() { new DoorGuard().look(); } // %1$s: permission.open
        private void helper() { pets.find(); }
      }
      @RestController class Bare { @GetMapping void one() {} } %2$s
      """;

  @Test
  void aForgottenMappingOfAProtectedControllerDrawsAWarning() throws IOException {
    assertFindings(MIXED.formatted("warning", ""));
  }

  @Test
  void theOptionMakesItAnErrorInEveryController() throws IOException {
    assertFindings(
        MIXED.formatted("error", "// error: permission.open"),
        "-Xplugin:Precept error=permission.open");
  }

  @Test
  void thePrefixDoesNotWidenIt() throws IOException {
    assertFindings(MIXED.formatted("error", ""), "-Xplugin:Precept error=permission");
  }

  /** Returns the first message. */
  private String assertFindings(String source, String... options) throws IOException {
    List<String> lines = source.lines().toList();
    List<String> expected = new ArrayList<>();
    for (int line = 0; line < lines.size(); line++) {
      Matcher marker = EXPECTED.matcher(lines.get(line));
      if (marker.find()) {
        expected.add("%d %s %s".formatted(line + 1, marker.group(1), marker.group(2)));
      }
    }
    Compilation compiled = Compilation.of(folder, Map.of("app.Source", source), options);
    assertWithMessage("%s", compiled.diagnostics())
        .that(compiled.findings())
        .containsExactlyElementsIn(expected);
    return compiled.diagnostics().get(0).getMessage(Locale.ROOT);
  }
}

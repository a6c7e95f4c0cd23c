package dev.precept.processor.permission;

import static com.google.common.truth.Truth.assertThat;
import static dev.precept.processor.testing.Program.assertFindings;

import dev.precept.processor.testing.Compiled;
import dev.precept.processor.testing.Program;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DeclarationsTest {
  private static final String CRM =
      """
      @PermissionCatalog
      public final class Crm {
        private static final String AREA = "customer:";
        public static final String READ = AREA + "read";
        public static final String DELETE = AREA + "delete";
        public static final int VERSION = 1;
      }
      """;

  @Test
  void everyMethodOfAGuardedTypeSaysWhoMayCallIt() {
    assertFindings(
        """
        interface Counted { int count(); @Unrestricted int limit(); @RequiresPermission("a") void a(); }
        """,
        """
        @Guarded // expect: permission.missing
        class Orders implements Limits {
          void purge() {} // expect: permission.missing
          public int limit() { return 0; }
          public void a() {}
          private void helper() {}
          static void utility() {}
          @Override public String toString() { return ""; }
          OrdersGuard stillUsable() { return new OrdersGuard(this); } // expect: permission.missing
        }
        interface Limits extends Counted { default int count() { return 0; } }
        """);
  }

  @Test
  void aNameOutsideTheCatalogGetsTheNearestOne() {
    Compiled compiled =
        assertFindings(
            CRM,
            """
            @Guarded(catalog = Crm.class)
            interface Customers {
              @RequiresPermission(anyOf = {Crm.DELETE, "customer:raed"}) // expect: permission.unknown
              void search();
            }
            """);
    assertThat(compiled.message()).contains("fix: write Crm.READ, which is \"customer:read\"");
  }

  @Test
  void theCatalogCoversTypesOwnAnnotationsAndSupertypes() {
    assertFindings(
        CRM,
        "@RequiresPermission(\"own\") @interface Own {}",
        "interface Base { @RequiresPermission(\"inherited\") void inherited(); }",
        """
        @Guarded(catalog = Crm.class) // expect: permission.unknown
        @RequiresPermission("customer:") // expect: permission.unknown
        interface Customers extends Base {
          @Own void own(); // expect: permission.unknown
          void plain();
        }
        """);
  }

  @Test
  void malformedNamesAreRefusedWithoutACatalog() {
    assertFindings(
        """
        class Names {
          @RequiresPermission("") void empty() {} // expect: permission.unknown
          @RequiresPermission(" \\u00a0") void blank() {} // expect: permission.unknown
          @RequiresPermission("customer:*") void wildcard() {} // expect: permission.unknown
          @RequiresPermission("a,b") void two() {} // expect: permission.unknown
          @RequiresPermission("a ") void padded() {} // expect: permission.unknown
          @RequiresPermission("Läs kunder/ü.1") void unusual() {}
          void check() { Access.require("customer:*"); } // expect: permission.unknown
        }
        """);
  }

  @Test
  void malformedDefinitionsAreRefused() {
    assertFindings(
        """
        import java.lang.annotation.*;
        class Definitions {
          @RequiresPermission void empty() {} // expect: permission.definition
          @RequiresPermission(value = {}, anyOf = {}) void emptyLists() {} // expect: permission.definition
          @Privileged(" ") void noReason() {} // expect: permission.definition
          @Unrestricted @RequiresPermission("a") void both() {} // expect: permission.definition
          @RequiresPermission("a") void id(@On long id) {} // expect: permission.definition
          @Retention(RetentionPolicy.SOURCE) @RequiresPermission("a")
          @interface Lost {} // expect: permission.definition
          @Guarded(catalog = String.class) interface NoCatalog {} // expect: permission.definition
          @Guarded private interface Hidden {} // expect: permission.definition
          private static class Secret {}
          @Guarded static class Leaky {
            @Unrestricted void take(Secret secret) {} // expect: permission.definition
          }
          @PermissionCatalog interface Twice {
            String A = "a";
            String B = "a"; // expect: permission.definition
            String C = "c".trim(); // expect: permission.definition
          }
          void body() {
            @Guarded class Local {} // expect: permission.definition
            new Object() { @RequiresPermission void empty() {} }; // expect: permission.definition
          }
        }
        """);
  }

  @Test
  void declarationsAreCheckedWhenNoProcessorRuns() {
    Program.of(
            """
            @Guarded // expect warning: option
            interface Open { void purge(); } // expect: permission.missing
            """)
        .withOptions("-proc:none")
        .assertFindings();
  }

  @Test
  void anUnresolvedNameIsLeftToTheCompiler() {
    Compiled compiled =
        Program.of("@Guarded interface Typing { @RequiresPermission(Crm.REA) void a(); }", CRM)
            .compile();
    assertThat(compiled.findings()).contains("Typing.java:1 error javac");
    assertThat(compiled.toString()).doesNotContain("precept:");
  }

  @Test
  void aCatalogListsItsConstants() throws IOException {
    Program.of("package crm;\n" + CRM)
        .withLint()
        .assertFindings()
        .assertMatchesGolden("crm.CrmCatalog");
  }

  @Test
  void enumConstantsMakeNoCatalog() {
    assertFindings(
        "@PermissionCatalog enum Rights { READ } // expect: permission.definition",
        "@PermissionCatalog enum Holder { ; static final String READ = \"read\"; }");
  }

  @Test
  void aCatalogMayOutgrowOneMethod() {
    String constants =
        IntStream.range(0, 10_000)
            .mapToObj(i -> "String P%d = \"p:%d\";".formatted(i, i))
            .collect(Collectors.joining("\n"));
    Compiled compiled =
        assertFindings(
            "@PermissionCatalog interface Big {" + constants + "}",
            "class Main { static int size() { return BigCatalog.INSTANCE.permissions().size(); } }");
    assertThat(compiled.call("Main", "size")).isEqualTo(10_000);
  }
}

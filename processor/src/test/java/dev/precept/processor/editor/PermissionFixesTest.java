package dev.precept.processor.editor;

import static com.google.common.truth.Truth.assertThat;

import dev.precept.processor.testing.Edited;
import dev.precept.processor.testing.Program;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PermissionFixesTest {
  private static final String CHECK = "Check first";
  private static final String ANNOTATE = "Add @RequiresPermission";
  private static final String PAY =
      """
      class Pay {
        @RequiresPermission("r") Pay() {}
        @RequiresPermission("r") static int refund() { return 0; }
        @RequiresPermission(anyOf = {"a", "b"}) static void either() {}
        @RequiresPermission("say \\"\\\\u\\"") static void odd() {}
        @RequiresPermission(Names.AUDIT) static void audit() {}
        @RequiresPermission("e") static void edit(@On Protected page) {}
        @RequiresPermission("e") static void move(@On Protected from, @On Protected to) {}
        static class Names { static final String AUDIT = "audit"; }
      }
      """;

  private static Edited shop(String members) {
    return Program.of(PAY, "class Shop { " + members + " }").inEditor();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          int n = Pay.refund(); | Access.require("r"); int n = Pay.refund();
          if (x > 0) Pay.refund(); else x++; | if (x > 0) { Access.require("r"); Pay.refund(); } else x++;
          if (x > 0) x++; else if (Pay.refund() > 0) x--; | if (x > 0) x++; else { Access.require("r"); if (Pay.refund() > 0) x--; }
          while (x-- > 0)Pay.refund(); | while (x-- > 0) { Access.require("r"); Pay.refund(); }
          out: for (;; Pay.refund()) continue out; | Access.require("r"); out: for (;; Pay.refund()) continue out;
          Runnable r = () -> Pay.refund(); | Runnable r = () -> { Access.require("r"); Pay.refund(); };
          IntSupplier s = () -> Pay.refund(); | IntSupplier s = () -> { Access.require("r"); return Pay.refund(); };
          IntSupplier s = Pay::refund; | Access.require("r"); IntSupplier s = Pay::refund;
          Access.runAs(null, () -> Pay.refund()); | Access.runAs(null, () -> { Access.require("r"); Pay.refund(); });
          switch (x) { case 1 -> Pay.refund(); default -> {} } | switch (x) { case 1 -> { Access.require("r"); Pay.refund(); } default -> {} }
          switch (x) { case 1: Pay.refund(); } | switch (x) { case 1: Access.require("r"); Pay.refund(); }
          x = switch (x) { default -> Pay.refund(); }; | x = switch (x) { default -> { Access.require("r"); yield Pay.refund(); } };
          Pay.either(); | if (!Access.has("b")) Access.require("a"); Pay.either();
          Pay.audit(); | Access.require(Pay.Names.AUDIT); Pay.audit();
          Pay.odd(); | Access.require("say \\"\\\\u\\""); Pay.odd();
          Pay.move(p, q); | Access.require("e", p); Access.require("e", q); Pay.move(p, q);
          for (Protected e : List.of(p)) Pay.edit(e); | for (Protected e : List.of(p)) { Access.require("e", e); Pay.edit(e); }
          """)
  void checkGoesWhereItMakesTheCallHeld(String before, String after) {
    String method = "void run(int x, Protected p, Protected q) { %s }";
    assertThat(shop(method.formatted(before)).fixed(CHECK))
        .isEqualTo("class Shop { " + method.formatted(after) + " }");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <T> void f() { Pay.refund(); } | @RequiresPermission("r") <T> void f() { Pay.refund(); }
          Shop() { this(Pay.refund()); } Shop(int n) {} | @RequiresPermission("r") Shop() { this(Pay.refund()); } Shop(int n) {}
          static class S extends Pay { S() {} } | static class S extends Pay { @RequiresPermission("r") S() {} }
          void f() { Pay.either(); } | @RequiresPermission(anyOf = {"a", "b"}) void f() { Pay.either(); }
          @RequiresPermission("x") void f() { Pay.refund(); } | @RequiresPermission({"x", "r"}) void f() { Pay.refund(); }
          @RequiresPermission({"x", "y",}) void f() { Pay.audit(); } | @RequiresPermission({"x", "y", Pay.Names.AUDIT,}) void f() { Pay.audit(); }
          @RequiresPermission(Pay.Names.AUDIT) void f() { Pay.either(); } | @RequiresPermission(value = Pay.Names.AUDIT, anyOf = {"a", "b"}) void f() { Pay.either(); }
          @RequiresPermission(anyOf = {"x", "y"}) void f() { Pay.refund(); } | @RequiresPermission(anyOf = {"x", "y"}, value = "r") void f() { Pay.refund(); }
          @RequiresPermission(anyOf = {"x", "y"}) void f() { Pay.either(); } | @RequiresPermission(anyOf = {"x", "y"}, value = "a") void f() { Pay.either(); }
          void f(int n, final Protected p) { Pay.edit(p); } | @RequiresPermission("e") void f(int n, @On final Protected p) { Pay.edit(p); }
          """)
  void requirementIsAddedOrMerged(String before, String after) {
    assertThat(shop(before).fixed(ANNOTATE)).isEqualTo("class Shop { " + after + " }");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "public String toString() { return \"\" + Pay.refund(); }",
        "public static void main(String[] args) { Pay.refund(); }",
        "Runnable r = new Runnable() { public void run() { Pay.refund(); } };",
        "static { Pay.refund(); }",
        "Runnable r = () -> Pay.refund();",
        "@Unrestricted void f() { Pay.refund(); }",
        "void f() { Access.runAs(null, () -> Pay.refund()); }",
        "@RequiresPermission(\"x\") void f(@On Protected p) { Pay.refund(); }",
        "@RequiresPermission(\"x\") void f(Protected p) { Pay.edit(p); }"
      })
  void requirementIsNotOfferedWhereItWouldNotHelp(String member) {
    assertThat(shop(member).titles()).containsExactly("Check first with Access.require");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "int n = Pay.refund();",
        "static class S extends Pay {}",
        "void f() { Access.runAs(null, Pay::refund); }",
        "void f(List<Protected> all) { Pay.edit(all.get(0)); }",
        "void f(List<Protected> all) { all.forEach(Pay::edit); }",
        "void f(Protected p) { for (Protected q = p;; Pay.edit(q)) {} }"
      })
  void nothingIsOfferedWhereNothingWouldHelp(String member) {
    Edited edited = shop(member);
    assertThat(edited.reports()).hasSize(1);
    assertThat(edited.titles()).isEmpty();
  }

  @Test
  void nothingIsPutBeforeSuper() {
    assertThat(shop("static class S extends Pay { S() { super(); } }").titles())
        .containsExactly("Add @RequiresPermission to new S()");
  }

  @Test
  void tabsLineEndingsAndCommentsAreKept() {
    String before =
        "class Shop {\r\n\t/** Doc. */\r\n\tvoid f(int x) {\r\n\t\tif (x > 0) // why\r\n\t\t\tPay.refund(); // how\r\n\t}\r\n}\r\n";
    Edited edited = Program.of(PAY).withFile("Shop", before).inEditor();
    assertThat(edited.fixed(CHECK))
        .isEqualTo(
            """
            import dev.precept.access.Access;

            class Shop {
            \t/** Doc. */
            \tvoid f(int x) {
            \t\tif (x > 0) { // why
            \t\t\tAccess.require("r");
            \t\t\tPay.refund(); // how
            \t\t}
            \t}
            }
            """
                .replace("\n", "\r\n"));
    assertThat(edited.fixed(ANNOTATE))
        .isEqualTo(
            "import dev.precept.RequiresPermission;\r\n\r\n"
                + before.replace("void", "@RequiresPermission(\"r\")\r\n\tvoid"));
  }

  /** A tilde is a line break. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          package p; // c~~ | package p; // c~~import dev.precept.access.Access;~~ | Access
          /* Licence. */~~/** Doc. */~ | /* Licence. */~~import dev.precept.access.Access;~~/** Doc. */~ | Access
          import dev.precept.On;~import java.util.Map;~ | import dev.precept.On;~import dev.precept.access.Access;~import java.util.Map;~ | Access
          import dev.precept.On; // c~ | import dev.precept.On; // c~import dev.precept.access.Access;~ | Access
          import dev.precept.access.Access;~ | import dev.precept.access.Access;~ | Access
          import dev.precept.access.*;~ | import dev.precept.access.*;~ | Access
          import jpa.Access;~ | import jpa.Access;~ | dev.precept.access.Access
          import jpa.*;~import dev.precept.access.*;~ | import jpa.*;~import dev.precept.access.*;~ | dev.precept.access.Access
          package jpa;~ | package jpa;~ | dev.precept.access.Access
          class Access {}~ | class Access {}~ | dev.precept.access.Access
          """)
  void importIsAddedUnlessItIsThereOrWouldClash(String head, String fixedHead, String access) {
    String shop =
        "class Shop { @dev.precept.RequiresPermission(\"r\") void g() {} void f() { %sg(); } }";
    Edited edited =
        Program.of("package jpa;\npublic class Access {}")
            .withFile("Shop", head.replace('~', '\n') + shop.formatted(""))
            .inEditor();
    assertThat(edited.fixed(CHECK))
        .isEqualTo(fixedHead.replace('~', '\n') + shop.formatted(access + ".require(\"r\"); "));
  }

  @Test
  void catalogOfALibraryGivesTheConstant(@TempDir Path classes) throws IOException {
    Program.of(
            "package lib;\n@PermissionCatalog public interface Names { String READ = \"read\"; }",
            "package lib;\n@Guarded(catalog = Names.class) public interface Crm { @RequiresPermission(Names.READ) void find(); }")
        .compile()
        .saveClasses(classes);
    Edited edited =
        Program.of()
            .withFile("A", "class A { void f(lib.Crm crm) { crm.find(); } }")
            .withLibrary(classes)
            .inEditor();
    assertThat(edited.fixed(CHECK))
        .isEqualTo(
            """
            import dev.precept.access.Access;
            import lib.Names;

            class A { void f(lib.Crm crm) { Access.require(Names.READ); crm.find(); } }""");
  }

  @Test
  void nameThatTheCallersCatalogLacksIsOnlyChecked() {
    Edited edited =
        Program.of(
                PAY,
                "@PermissionCatalog class Own { static final String X = \"x\"; }",
                """
                @Guarded(catalog = Own.class) interface Shop {
                  @RequiresPermission(Own.X) default void f() { Pay.refund(); }
                }
                """)
            .inEditor();
    assertThat(edited.titles()).containsExactly("Check first with Access.require");
  }
}

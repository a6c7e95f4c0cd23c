package dev.precept.processor.permission;

import static dev.precept.processor.testing.Program.assertFindings;

import dev.precept.processor.testing.Program;
import org.junit.jupiter.api.Test;

class PlacementTest {
  private static final String CAN = "@RequiresPermission(\"a\") @interface Can {}";

  @Test
  void aComponentsRequirementMustReachItsAccessor() {
    assertFindings(
        CAN,
        """
        record Pay(
            @RequiresPermission("a") int salary, // expect: permission.definition
            @Can int bonus, // expect: permission.definition
            @Can int repeated,
            @Can int tax,
            @RequiresPermission("a") int pension) {
          Pay {}
          public int salary() { return salary; }
          public int bonus() { return bonus; }
          @Can public int repeated() { return repeated; }
          int net() { return tax(); } // expect: permission.unguarded
          void local() {
            record Tip(@RequiresPermission("a") int sum) { // expect: permission.definition
              public int sum() { return sum; }
            }
          }
        }
        """,
        "@Guarded record Slip(@Can int sum, @RequiresPermission(\"a\") int tax) {}");
  }

  @Test
  void anOwnAnnotationIsRefusedWhereItProtectsNothing() {
    assertFindings(
        CAN,
        """
        import java.lang.annotation.*;
        @RequiresPermission("a") @Target(ElementType.TYPE_USE) @interface OnUse {}
        """,
        "@interface Several { Can[] value(); }",
        """
        class Vault {
          @Can int gold; // expect: permission.definition
          void open(@Can int key) { // expect: permission.definition
            @Can int copy = key; // expect: permission.definition
          }
          @OnUse String read() { return ""; } // expect: permission.definition
          List<@OnUse String> all; // expect: permission.definition
          @Can Vault() {}
          @Several({@Can, @Can}) void close() {}
          @Can class Drawer {}
        }
        """);
  }

  @Test
  void anOwnAnnotationIsRefusedOnAPackage() {
    Program.of("package bank; \n" + CAN)
        .withFile("bank.package-info", "@Can // expect: permission.definition\npackage bank;")
        .assertFindings();
  }

  @Test
  void anInheritedAnnotationCoversSubclasses() {
    assertFindings(
        "@RequiresPermission(\"admin\") @java.lang.annotation.Inherited @interface Admin {}",
        """
        @Admin class Tool { void reset() {} }
        class Eraser extends Tool { void erase() { reset(); } @Unrestricted void help() {} }
        @Admin interface Marked {}
        class Plain implements Marked { void open() {} }
        class User {
          void use(Eraser eraser, Plain plain) {
            eraser.erase(); // expect: permission.unguarded
            eraser.help();
            plain.open();
          }
        }
        """);
  }
}

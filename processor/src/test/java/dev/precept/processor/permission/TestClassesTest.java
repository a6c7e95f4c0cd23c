package dev.precept.processor.permission;

import dev.precept.processor.testing.Program;
import org.junit.jupiter.api.Test;

class TestClassesTest {
  private static final String VAULT =
      "class Vault { @RequiresPermission(\"a\") static void open() {} }\n";

  @Test
  void aClassThatDeclaresOrInheritsATestMayCallAnythingAndSoMayWhatItHolds() {
    Program.assertFindings(
        VAULT
            + """
            class Declares {
              { Vault.open(); }
              @org.junit.jupiter.api.Test void test() { Runnable later = Vault::open; }
              static class Helper { void help() { Vault.open(); } }
            }
            class Inherits extends Declares { void setUp() { Vault.open(); } }
            interface Contract { @org.junit.jupiter.params.ParameterizedTest default void test(int i) {} }
            class Implements implements Contract { void setUp() { Vault.open(); } }
            class OnlyNested {
              void setUp() { Vault.open(); }
              @org.junit.jupiter.api.Nested class Inner { @org.junit.jupiter.api.RepeatedTest(2) void test() {} }
            }
            """);
  }

  @Test
  void nothingElseIsExempt() {
    Program.assertFindings(
        VAULT
            + """
            @interface Test {}
            class LookalikeTest { @Test void test() { Vault.open(); } } // expect: permission.unguarded
            class Outer {
              void work() { Vault.open(); } // expect: permission.unguarded
              static class Tests { @org.junit.jupiter.api.Test void test() { Vault.open(); } }
            }
            """);
  }

  @Test
  void olderJUnitsAndTestNgCountToo() {
    Frameworks.around(
            VAULT
                + """
                class Four { @org.junit.Test void test() { Vault.open(); } }
                class Three extends junit.framework.TestCase { void testIt() { Vault.open(); } }
                class Method { @org.testng.annotations.Test void test() { Vault.open(); } }
                @org.testng.annotations.Test class Whole { public void test() { Vault.open(); } }
                class None { void test() { Vault.open(); } } // expect: permission.unguarded
                """)
        .markers("org.junit.Test", "org.testng.annotations.Test")
        .type("junit.framework.TestCase", "class %s {}")
        .program()
        .assertFindings();
  }
}

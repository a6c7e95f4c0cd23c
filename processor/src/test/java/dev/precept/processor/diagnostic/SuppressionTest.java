package dev.precept.processor.diagnostic;

import static dev.precept.processor.testing.FakePlugin.program;

import org.junit.jupiter.api.Test;

class SuppressionTest {
  @Test
  void anyEnclosingDeclarationSilencesItsCodeOrPrefix() {
    program(
            "error=ordering",
            """
            class A implements Calls {
              @SuppressWarnings("precept:ordering.key") int field = keyWarning();
              @SuppressWarnings({"unchecked", "precept:ordering"})
              void method() {
                Runnable lambda = () -> strengthError();
                new Object() { int x = keyWarning(); };
              }
              void local() {
                @SuppressWarnings("precept:ordering.*") int x = keyWarning();
                int y = keyWarning(); // expect: ordering.key
              }
              @SuppressWarnings("precept:ordering") class Inner { int x = strengthError(); }
            }
            """)
        .assertFindings();
  }

  @Test
  void otherNamesSilenceNothing() {
    program(
            "",
            """
            @SuppressWarnings({"all", "ordering", "precept:", "precept:order", "precept:ordering.key"}) // expect warning: option // expect warning: option
            class A implements Calls {
              int x = strengthError(); // expect: ordering.strength
            }
            """)
        .assertFindings();
  }

  @Test
  void permissionFindingCannotBeSuppressed() {
    program(
            "",
            """
            @SuppressWarnings({"precept:permission", "precept:permission.unguarded"})
            class A implements Calls {
              int x = forbidden(); // expect: permission.unguarded
            }
            """)
        .assertFindings();
  }
}

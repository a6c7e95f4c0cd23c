package dev.precept.processor.scan;

import static com.google.common.truth.Truth.assertThat;
import static dev.precept.processor.testing.FakePlugin.program;

import dev.precept.processor.testing.Compiled;
import org.junit.jupiter.api.Test;

class AnalyzeListenerTest {
  @Test
  void everyBodyIsScannedOnceInSourceOrder() {
    Compiled compiled =
        program(
                "",
                """
                class A implements Calls {
                  int field = forbidden(); // expect: permission.unguarded
                  { strengthError(); } // expect: ordering.strength
                  Runnable lambda = () -> forbidden(); // expect: permission.unguarded
                  Object anonymous = new Object() { int x = forbidden(); }; // expect: permission.unguarded
                  class Inner { int x = keyWarning(); } // expect warning: ordering.key
                }
                class Second implements Calls { int x = forbidden(); } // expect: permission.unguarded
                """)
            .assertFindings();
    assertThat(compiled.diagnostics().stream().map(found -> found.getLineNumber()).toList())
        .isInStrictOrder();
  }

  @Test
  void classIsScannedThoughItsSubclassCameFirst() {
    program(
            "",
            "class Sub extends Base { Runnable r = () -> keyWarning(); } // expect warning: ordering.key",
            "class Base implements Calls { Runnable q = () -> keyWarning(); } // expect warning: ordering.key")
        .assertFindings();
  }

  @Test
  void aCheckCanSkipWorkWhoseFindingWouldNotShow() {
    program("off=ordering.law", "class A implements Calls { int x = costly(); }").assertFindings();
    program(
            "",
            """
            class A implements Calls {
              int x = costly(); // expect warning: ordering.key
              @SuppressWarnings("precept:ordering.law") int y = costly();
            }
            """)
        .assertFindings();
  }

  @Test
  void checksRunWithoutAnnotationProcessing() {
    program("", "class A implements Calls { int x = forbidden(); } // expect: permission.unguarded")
        .withOptions("-proc:none")
        .assertFindings();
  }

  @Test
  void brokenCodeIsStillScanned() {
    program(
            "",
            """
            class A implements Calls {
              int x = missing(); // expect: javac
              int y = forbidden(); // expect: permission.unguarded
            }
            """)
        .withFile("shop.package-info", "package shop;")
        .assertFindings();
  }

  @Test
  void crashIsReportedOncePerClassAndSparesOtherChecks() {
    Compiled compiled =
        program(
                "",
                """
                class A implements Calls {
                  int x = crashAdvice(); // expect warning: internal
                  int y = crashAdvice();
                  int z = forbidden(); // expect: permission.unguarded
                }
                """)
            .assertFindings();
    assertThat(compiled.messages().get(0)).contains("advice broke");
  }

  @Test
  void crashThatCouldHideAForbiddenCallCannotBeSilenced() {
    program(
            "off=internal",
            """
            @SuppressWarnings("precept:internal")
            class A implements Calls { int x = crashGuard(); } // expect: internal
            """)
        .assertFindings();
  }

  @Test
  void crashOfOneCheckDoesNotHideAnothers() {
    program(
            "",
            """
            class A implements Calls {
              int x = crashAdvice(); // expect warning: internal
              int y = crashGuard(); // expect: internal
            }
            """)
        .assertFindings();
  }
}

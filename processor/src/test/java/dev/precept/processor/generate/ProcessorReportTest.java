package dev.precept.processor.generate;

import static com.google.common.truth.Truth.assertThat;
import static dev.precept.processor.generate.FakeProcessor.program;

import com.google.testing.compile.Compilation.Status;
import dev.precept.processor.testing.Compiled;
import org.junit.jupiter.api.Test;

class ProcessorReportTest {
  @Test
  void declarationAndBodyErrorsShowInOneRun() {
    program(
            """
            @Make class A implements Calls {
              int bad; // expect: ordering.key
              void run() { forbidden(); } // expect: permission.unguarded
            }
            """,
            """
            class B implements Calls {
              void run() { forbidden(); } // expect: permission.unguarded
              @Make class Inner { int bad; } // expect: ordering.key
            }
            """)
        .assertFindings();
  }

  @Test
  void findingSurvivesTheCompilersOwnErrors() {
    program(
            "class B extends Missing {} // expect: javac",
            "@Make class C { int bad; } // expect: ordering.key")
        .assertFindings();
  }

  @Test
  void findingFailsTheBuildWhenNoBodyIsAnalysed() {
    Compiled compiled =
        program("@Make class A { int bad; } // expect: ordering.key")
            .withOptions("-proc:only")
            .assertFindings();
    assertThat(compiled.compilation().status()).isEqualTo(Status.FAILURE);
  }

  @Test
  void findingOnARecordComponentPointsAtIt() {
    program(
            """
            @Make record A(
                int good,
                int bad) {} // expect: ordering.key
            """)
        .assertFindings();
  }

  @Test
  void findingOnADeclarationCanBeSuppressed() {
    program(
            """
            @Make class A { @SuppressWarnings("precept:ordering.key") int bad; }
            @SuppressWarnings("precept:ordering") class B { @Make class Inner { int bad; } }
            @SuppressWarnings("precept:name-clash")
            @Make class C { int bad; } // expect: ordering.key
            """)
        .assertFindings();
  }
}

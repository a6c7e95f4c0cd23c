package dev.precept.processor.generate;

import static com.google.common.truth.Truth.assertThat;
import static dev.precept.processor.generate.FakeProcessor.beside;
import static dev.precept.processor.generate.FakeProcessor.program;

import dev.precept.processor.testing.Compiled;
import java.util.List;
import org.junit.jupiter.api.Test;

class RoundsTest {
  @Test
  void waitsForATypeThatAnotherProcessorWritesLater() {
    Compiled compiled =
        beside(List.of(new OtherProcessor("First", "Late")), "@Make class A { Late late; }")
            .withLint()
            .assertFindings();
    assertThat(compiled.call("AMade", "resolved")).isEqualTo(true);
  }

  @Test
  void doesNotWaitForItsOwnClasses() {
    // Written in the last round, a class would draw javac's warning that it goes unprocessed.
    program("@Make class A { AMade own; BMade other; }", "@Make class B { AMade other; }")
        .assertFindings();
  }

  @Test
  void typeThatNeverComesIsLeftToTheCompiler() {
    Compiled compiled =
        program("@Make class A { Missing missing; Object text = AMade.text(); }").compile();
    assertThat(compiled.findings().stream().filter(finding -> finding.contains(" error ")).toList())
        .containsExactly("A.java:1 error javac");
    assertThat(compiled.toString()).doesNotContain("class AMade");
  }

  @Test
  void findingOfADeferredTypeIsReportedOnce() {
    beside(
            List.of(new OtherProcessor("First", "Late")),
            """
            @Make class A {
              Late late;
              int bad; // expect: ordering.key
            }
            """)
        .assertFindings();
  }

  @Test
  void mistakeLeavesTheGeneratedClassUsable() {
    program(
            """
            @Make class A {
              int bad; // expect: ordering.key
              Object text = AMade.text();
            }
            """)
        .assertFindings();
  }

  @Test
  void crashOfAStepIsReportedOnItsTypeAndSparesTheOthers() {
    Compiled compiled =
        program(
                "@Make class A { int crash; } // expect: internal",
                "@Make class B { Object text = BMade.text(); }")
            .assertFindings();
    assertThat(compiled.message()).contains("step broke");
  }

  @Test
  void missingRuntimeIsReportedOnce() {
    Compiled compiled =
        program()
            .withFile("A", "@Make class A {} // expect: no-runtime")
            .withFile("B", "@Make class B {}")
            .withoutRuntime()
            .assertFindings();
    assertThat(compiled.message()).contains("dev.precept:precept-runtime");
  }
}

package dev.precept.processor.compact;

import static com.google.common.truth.Truth.assertThat;
import static dev.precept.processor.testing.Program.assertFindings;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precept.processor.PreceptProcessor;
import dev.precept.processor.generate.OtherProcessor;
import dev.precept.processor.testing.Compiled;
import dev.precept.processor.testing.Program;
import java.util.List;
import org.junit.jupiter.api.Test;

class DefinitionTest {
  @Test
  void onlyARecordOfOneIntegralComponentIsAccepted() {
    assertFindings(
        """
        class Types<X> {
          @CompactOptional(min = 0, max = 1) class Inner<Y> { int v; } // expect: compact.definition
          @CompactOptional(min = 0, max = 1) enum Choice { A } // expect: compact.definition
          @CompactOptional(min = 0, max = 1) interface Shape {} // expect: compact.definition
          @CompactOptional(min = 0, max = 1) @interface Mark {} // expect: compact.definition
          @CompactOptional(min = 0, max = 1) record None() {} // expect: compact.definition
          @CompactOptional(min = 0, max = 1) record Two(int a, int b) {} // expect: compact.definition
          @CompactOptional(min = 0, max = 1) record Boxed(Integer v) {} // expect: compact.definition
          @CompactOptional(min = 0, max = 1) record Flag(boolean v) {} // expect: compact.definition
          @CompactOptional(min = 0, max = 1) record Real(double v) {} // expect: compact.definition
          @CompactOptional(min = 0, max = 1) record Many(int... v) {} // expect: compact.definition
          @CompactOptional(min = 0, max = 1) record Any<T>(T v) {} // expect: compact.definition
        }
        """);
  }

  @Test
  void aBadRangeIsExplainedWithItsValues() {
    Compiled compiled =
        assertFindings(
            """
            class Ranges {
              @CompactOptional(min = 5, max = 4) record A(int v) {} // expect: compact.definition
              @CompactOptional(min = 0, max = 128) record B(byte v) {} // expect: compact.definition
              @CompactOptional(min = -1, max = 9) record C(char v) {} // expect: compact.definition
              @CompactOptional(min = Long.MIN_VALUE, max = Long.MAX_VALUE) // expect: compact.definition
              record D(long v) {}
            }
            """);
    String messages = String.join("\n", compiled.messages());
    assertThat(messages).contains("min = 5 is greater than max = 4");
    assertThat(messages).contains("the range 0..128 does not fit B's component");
    assertThat(messages).contains("char holds 0..65535");
    assertThat(messages).contains("leaves no value to stand for absent");
  }

  @Test
  void oneMistakeDoesNotHideAnother() {
    assertFindings(
        """
        @CompactOptional(min = 1, max = 0) // expect: compact.definition // expect: compact.definition
        record Score(double value) {}
        """);
  }

  @Test
  void usesOfAFaultyRecordsSlotsDrawNoErrors() {
    assertFindings(
        """
        @CompactOptional(min = 1000, max = 0) // expect: compact.definition
        record Score(int value) {}
        """,
        """
        class Use {
          byte narrow = ScoreSlots.pack(new Score(1));
          short wide = ScoreSlots.ABSENT;
          int use(ScoreSlots slots) {
            new ScoreSlots(slots.size()).set(0, ScoreSlots.unpack(wide).orElseThrow());
            slots.clear(0);
            return slots.isPresent(0) ? slots.get(0).orElseThrow().value() : 0;
          }
        }
        """);
  }

  @Test
  void aRecordThatGeneratedCodeCannotNameIsRefused() {
    assertFindings(
        """
        class Outer {
          @CompactOptional(min = 0, max = 1) private record Own(int v) {} // expect: compact.definition
          private static class Secret {
            @CompactOptional(min = 0, max = 1) record Deep(int v) {} // expect: compact.definition
          }
          @CompactOptional(min = 0, max = 1) // expect: compact.definition
          record Id<T extends List<Secret>>(int v) {}

          Optional<Own> use(Outer_OwnSlots slots, Outer_IdSlots<List<Secret>> ids) {
            slots.set(0, new Own(1));
            return slots.get(0);
          }
        }
        """);
  }

  @Test
  void aLocalRecordIsRefused() {
    assertFindings(
        """
        class Outer {
          Object field = new Object() {
            @CompactOptional(min = 0, max = 1) record Member(int v) {} // expect: compact.definition
          };
          void method() {
            @CompactOptional(min = 0, max = 1) record Local(int v) {} // expect: compact.definition
          }
        }
        """);
  }

  @Test
  void slotsAreNoWayRoundAPermission() {
    assertFindings(
        """
        class Pay {
          @CompactOptional(min = 0, max = 9) // expect: compact.definition
          record Made(int v) { @RequiresPermission("pay:set") Made {} }

          @CompactOptional(min = 0, max = 9) // expect: compact.definition
          record Read(int v) { @RequiresPermission("pay:read") public int v() { return v; } }

          @CompactOptional(min = 0, max = 9) // expect: compact.definition
          record Component(@RequiresPermission("pay:read") int v) {}

          @CompactOptional(min = 0, max = 9) // expect: compact.definition
          @RequiresPermission("pay:read") record Whole(int v) {}

          interface Graded { @RequiresPermission("pay:read") int v(); }
          @CompactOptional(min = 0, max = 9) // expect: compact.definition
          record Inherited(int v) implements Graded {}

          @CompactOptional(min = 0, max = 9)
          record Other(int v) { @RequiresPermission("pay:set") Other(long v) { this((int) v); } }
        }
        """);
  }

  @Test
  void suppressingTheFindingOpensNothing() {
    Compiled compiled =
        assertFindings(
            """
            @SuppressWarnings("precept:compact")
            @CompactOptional(min = 0, max = 9)
            record Grade(int value) {
              @RequiresPermission("pay:set") Grade {}
              static Object forge() { return GradeSlots.unpack((byte) 9); }
            }
            """);
    assertThat(assertThrows(AssertionError.class, () -> compiled.call("Grade", "forge")))
        .hasCauseThat()
        .hasMessageThat()
        .isEqualTo("the @CompactOptional on Grade has a mistake");
  }

  @Test
  void aTakenNameIsAClash() {
    assertFindings(
        "@CompactOptional(min = 0, max = 1) record Bit(int v) {} // expect: name-clash",
        "class BitSlots {}");
  }

  @Test
  void whatTheCompilerReportsIsNotReportedAgain() {
    for (String source :
        List.of(
            "@CompactOptional(min = 0, max = NONE) record A(int v) {}",
            "@CompactOptional(min = 0) record A(int v) {}",
            "@CompactOptional(min = 0, max = 1) record A(Itn v) {}",
            "class A { @CompactOptional(min = 0, max = 1) int v; }")) {
      // javac also warns of a class that waited in vain until the last round.
      assertThat(Program.of(source).compile().findings().stream().filter(f -> f.startsWith("A.")))
          .containsExactly("A.java:1 error javac");
    }
  }

  @Test
  void aBoundFromAnotherProcessorIsWaitedFor() {
    Compiled compiled =
        Program.of("@CompactOptional(min = 0, max = 1) record Id<T extends Later>(int v) {}")
            .withProcessors(new OtherProcessor("Later"), new PreceptProcessor())
            .assertFindings();
    assertThat(compiled.generatedSource("IdSlots")).contains("IdSlots<T extends Later>");
  }
}

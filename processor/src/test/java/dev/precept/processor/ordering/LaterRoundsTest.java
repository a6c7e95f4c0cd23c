package dev.precept.processor.ordering;

import static com.google.common.truth.Truth.assertThat;
import static dev.precept.processor.testing.Program.withLombok;

import dev.precept.processor.PreceptProcessor;
import dev.precept.processor.generate.OtherProcessor;
import dev.precept.processor.testing.Compiled;
import dev.precept.processor.testing.Program;
import org.junit.jupiter.api.Test;

class LaterRoundsTest {
  @Test
  void aTypeFromAnotherProcessorIsWaitedFor() {
    Program.of(
            """
            @WeaklyOrdered("rank desc, late.toString")
            record Early(Late late, int rank) implements EarlyOrdering.Natural {
              static void check() { assert new Early(null, 2).isLessThan(new Early(null, 1)); }
            }
            """,
            "@WeaklyOrdered record User(Early early) {}",
            """
            @WeaklyOrdered(of = Late.class, value = "toString")
            class Foreign { Comparator<Late> order = LateOrdering.INSTANCE; }
            """)
        .withProcessors(new OtherProcessor("First", "Late"), new PreceptProcessor())
        .assertFindings()
        .call("Early", "check");
  }

  @Test
  void lombokMayRunSecond() throws ReflectiveOperationException {
    Compiled compiled =
        withLombok(
                """
                @lombok.Value @TotallyOrdered("name, active desc")
                class Member implements MemberOrdering.Natural {
                  private String name;
                  private boolean active;
                  static int compare() { return new Member("a", true).compareTo(new Member("a", false)); }
                }
                """)
            .assertFindings();
    assertThat(compiled.call("Member", "compare")).isEqualTo(-1);
  }

  @Test
  void methodsThatLombokDelegatesAreWaitedFor() throws ReflectiveOperationException {
    withLombok(
            """
            @Guarded @RequiresPermission("hold") class Hold {
              interface Cargo { int count(); }
              @lombok.experimental.Delegate private final Cargo cargo = () -> 3;
            }
            @WeaklyOrdered("count") @Models(Hold.Cargo.class) class Deck {
              @lombok.experimental.Delegate private final Hold.Cargo cargo = () -> 3;
              int sum(HoldGuard hold, DeckOrdering order, DeckAsHold_Cargo deck) { return hold.count() + deck.count(); }
            }
            """)
        .assertFindings();
  }

  @Test
  void aMisspeltLombokGetterIsOneError() throws ReflectiveOperationException {
    Compiled compiled =
        withLombok(
                """
                @WeaklyOrdered("nmae") // expect: ordering.key
                class Member { @lombok.Getter private String name; }
                """)
            .assertFindings();
    assertThat(compiled.message()).contains("fix: write name");
  }
}

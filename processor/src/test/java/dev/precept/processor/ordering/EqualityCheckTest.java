package dev.precept.processor.ordering;

import static com.google.common.truth.Truth.assertThat;
import static dev.precept.processor.testing.Program.assertFindings;

import dev.precept.processor.testing.Program;
import org.junit.jupiter.api.Test;

class EqualityCheckTest {
  @Test
  void aClaimNeedsBothMethods() {
    assertFindings(
        """
        class Types {
          @EqualityComparable class Neither {} // expect: equality.missing
          @EqualityComparable class Hashed { public int hashCode() { return 0; } } // expect: equality.missing
          @EqualityComparable // expect: equality.missing
          class Equal { public boolean equals(Object o) { return o instanceof Equal; } }
          @EqualityComparable class Completed extends Equal { public int hashCode() { return 0; } }
          @EqualityComparable class Heir extends Completed {}
          @EqualityComparable record Point(int x) {}
          @EqualityComparable enum Suit { CLUBS }
          @EqualityComparable interface Shape {}
          @EqualityComparable abstract class Figure {}
          class Unclaimed { public int hashCode() { return 0; } }
          void body() {
            @EqualityComparable class Local {} // expect: equality.missing
          }
        }
        """);
  }

  @Test
  void aTotalOrderImpliesTheClaimAndIsReportedOnce() {
    assertFindings(
        """
        class Types {
          @TotallyOrdered("id") // expect: ordering.strength
          @EqualityComparable static class Neither { int id; }
          @TotallyOrdered("id") // expect: equality.missing
          static class Equal { int id; public boolean equals(Object o) { return o instanceof Equal e && id == e.id; } }
          @WeaklyOrdered("id") static class Weak { int id; }
          @TotallyOrdered(of = String.class, name = "Plain") static class Holder {}
        }
        """);
  }

  @Test
  void anOverloadIsNamed() {
    assertThat(
            assertFindings(
                    """
                    @EqualityComparable class Id { // expect: equality.missing
                      public boolean equals(Id other) { return true; }
                      public int hashCode() { return 0; }
                    }
                    """)
                .message())
        .contains("Id.equals(Id) is an overload");
  }

  @Test
  void lomboksMethodsCount() throws ReflectiveOperationException {
    Program.withLombok(
            """
            @EqualityComparable @lombok.EqualsAndHashCode class Id { int value; }
            @EqualityComparable @lombok.Getter class Bare { int value; } // expect: equality.missing
            """)
        .assertFindings();
  }
}

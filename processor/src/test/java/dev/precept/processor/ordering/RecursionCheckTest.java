package dev.precept.processor.ordering;

import static com.google.common.truth.Truth.assertThat;
import static dev.precept.processor.testing.Program.assertFindings;

import dev.precept.processor.testing.Program;
import org.junit.jupiter.api.Test;

class RecursionCheckTest {
  @Test
  void compareToMayNotCallAnOrderThatCallsIt() {
    assertThat(
            assertFindings(
                    """
                    @TotallyOrdered record A(int x) implements Comparable<A> {
                      public int compareTo(A o) { return AOrdering.INSTANCE.compare(this, o); } // expect: ordering.law
                    }
                    """)
                .message())
        .contains("fix: name the keys");
  }

  @Test
  void theCallIsFoundThroughHelpersConstantsAndTheMixIn() {
    assertFindings(
        """
        @WeaklyOrdered record A(int x) implements Comparable<A> {
          static final Comparator<A> ORDER = AOrdering.INSTANCE.thenComparing(A::x);
          public int compareTo(A o) { return this == o ? 0 : by(this, o); } // expect: ordering.law
          static int by(A a, A b) { return ORDER.compare(a, b); }
        }
        @WeaklyOrdered record B(int x) implements Comparable<B> {
          public int compareTo(B o) { return BOrdering.INSTANCE.reversed().compare(this, o); } // expect: ordering.law
        }
        @WeaklyOrdered("x") record C(int x) implements COrdering.Natural {
          public int compareTo(C o) { return COrdering.Natural.super.isLessThan(o) ? -1 : 1; } // expect: ordering.law
        }
        """);
    assertFindings(
        """
        @WeaklyOrdered record D(int x) implements DOrdering.Natural {
          public int compareTo(D o) { // expect: ordering.law
            return DOrdering.Natural.super.compareTo(o); // expect: javac
          }
        }
        """);
  }

  @Test
  void callsThatEndAreNoError() {
    assertThat(
            Program.of(
                    """
                    @WeaklyOrdered("x") record A(int x) implements Comparable<A> {
                      public int compareTo(A o) { return AOrdering.INSTANCE.compare(this, o); }
                    }
                    @WeaklyOrdered record B(B parent) implements Comparable<B> {
                      public int compareTo(B o) {
                        if (parent == null || o.parent == null) return Boolean.compare(parent != null, o.parent != null);
                        return BOrdering.INSTANCE.compare(parent, o.parent);
                      }
                    }
                    @WeaklyOrdered record C(int x) implements Comparable<C> {
                      public int compareTo(C o) { return x < o.x ? -COrdering.INSTANCE.compare(o, this) : x > o.x ? 1 : 0; }
                    }
                    """)
                .compile()
                .findings()
                .stream()
                .filter(finding -> finding.contains(" error "))
                .toList())
        .isEmpty();
  }
}

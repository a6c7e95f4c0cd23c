package dev.precept.processor.ordering.laws;

import static dev.precept.processor.testing.Program.assertFindings;

import org.junit.jupiter.api.Test;

/** A library's helpers are run from its class files, and none is known by name. */
class LibrariesTest {
  @Test
  void guavaIsFollowed() {
    assertFindings(
        """
        import com.google.common.base.Preconditions;
        import com.google.common.collect.*;
        import com.google.common.math.DoubleMath;
        record Buoy(String name, double depth, int row, int column) {
          Buoy {
            Preconditions.checkArgument(!name.isEmpty() && row >= 0, "bad buoy %s", name);
          }
          static final Comparator<Buoy> NEAR = (a, b) -> DoubleMath.fuzzyCompare(a.depth, b.depth, 0.5); // expect warning: ordering.law
          static final Comparator<Buoy> CROSSED = (a, b) -> ComparisonChain.start().compare(a.row, b.column).result(); // expect warning: ordering.law
          static final Comparator<Buoy> BY_ROW = (a, b) -> a.name.isEmpty() ? -1 : a.row - b.row;
          static final Ordering<String> SIZES = Ordering.explicit("S", "M", "L");
          static final Comparator<Buoy> BY_SIZE = (a, b) -> -SIZES.compare(a.name, b.name);
        }
        """);
  }

  @Test
  void aClaimThatCannotBeCheckedSaysSo() {
    assertFindings(
        """
        @TotallyOrdered("id") // expect warning: ordering.unverified
        final class Session {
          final long id;
          Session(long id) { this.id = id; }
          @Override public boolean equals(Object o) { return Registry.same(this, o); }
          @Override public int hashCode() { return 0; }
        }
        """,
        "class Registry { static native boolean same(Object a, Object b); }");
  }
}

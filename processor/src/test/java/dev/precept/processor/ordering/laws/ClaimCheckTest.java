package dev.precept.processor.ordering.laws;

import static com.google.common.truth.Truth.assertThat;
import static dev.precept.processor.testing.Program.assertFindings;

import dev.precept.processor.testing.Compiled;
import org.junit.jupiter.api.Test;

class ClaimCheckTest {
  @Test
  void aClaimMakesABrokenLawAnError() {
    assertFindings(
        """
        class Claims {
          @WeaklyOrdered record Claimed(int n) implements Comparable<Claimed> {
            public int compareTo(Claimed o) { return n - o.n; } // expect: ordering.overflow
          }
          @WeaklyOrdered record NotComparable(double x) {
            int compareTo(NotComparable o) { return x < o.x ? -1 : x > o.x ? 1 : 0; } // expect: ordering.nan
          }
          @WeaklyOrdered record Self(int n) implements Comparable<Self> {
            public int compareTo(Self o) { return Integer.compare(n, n); } // expect: ordering.self
          }
          @WeaklyOrdered("n") record OnlyItsKeys(int n) implements Comparable<OnlyItsKeys> {
            public int compareTo(OnlyItsKeys o) { return n - o.n; } // expect note: ordering.overflow
          }
          static class Base implements Comparable<Base> {
            int n;
            public int compareTo(Base o) { return n < o.n ? -1 : 1; } // expect warning: ordering.law
          }
          @WeaklyOrdered static class Inherits extends Base {} // expect: ordering.law
          @WeaklyOrdered("n using ROUGHLY") record Uses(int n) {
            static final Comparator<Integer> ROUGHLY = (a, b) -> a / 2 < b / 2 ? -1 : 1; // expect: ordering.law
          }
        }
        """);
  }

  @Test
  void aTotalCompareToTiesExactlyWhatIsEqual() {
    assertFindings(
        "record Code(String text) implements Comparable<Code> {"
            + " public int compareTo(Code o) { return text.compareTo(o.text); } }",
        """
        import java.math.BigDecimal;
        class Totals {
          @TotallyOrdered record Exact(Code code, List<Integer> parts) implements Comparable<Exact> {
            public int compareTo(Exact o) {
              int order = code.compareTo(o.code);
              return order != 0 ? order : Arrays.compare(parts.toArray(new Integer[0]), o.parts.toArray(new Integer[0]));
            }
          }
          @TotallyOrdered record LeavesOut(Code code, int n) implements Comparable<LeavesOut> {
            public int compareTo(LeavesOut o) { return code.compareTo(o.code); } // expect: ordering.strength
          }
          @TotallyOrdered record Folds(String s) implements Comparable<Folds> {
            public int compareTo(Folds o) { return s.compareToIgnoreCase(o.s); } // expect: ordering.strength
          }
          @TotallyOrdered record Scale(BigDecimal d) implements Comparable<Scale> {
            public int compareTo(Scale o) { return d.compareTo(o.d); } // expect: ordering.strength
          }
          @TotallyOrdered record Splits(long id, String name) implements Comparable<Splits> {
            public int compareTo(Splits o) { // expect: ordering.strength
              return id != o.id ? Long.compare(id, o.id) : name.compareTo(o.name);
            }
            @Override public boolean equals(Object o) { return o instanceof Splits s && id == s.id; }
            @Override public int hashCode() { return Long.hashCode(id); }
          }
        }
        """);
  }

  @Test
  void keysAreHeldToAHandWrittenEquals() {
    assertFindings(
        """
        @TotallyOrdered("id, name nulls last ignore case")
        @TotallyOrdered(name = "ById", value = "id") // expect: ordering.strength
        @TotallyOrdered(name = "Exactly", value = "id, name") // expect: ordering.strength
        final class User {
          private final long id;
          private final String name;
          User(long id, String name) { this.id = id; this.name = Objects.requireNonNull(name); }
          long getId() { return id; }
          String getName() { return name; }
          @Override public boolean equals(Object o) {
            return o != null && o.getClass() == getClass() && id == ((User) o).id && name.equalsIgnoreCase(((User) o).name);
          }
          @Override public int hashCode() { return Objects.hash(id, name.toLowerCase(Locale.ROOT)); }
        }
        """);
  }

  @Test
  void keysAreReadThroughAHandWrittenAccessor() {
    assertFindings(
        """
        @TotallyOrdered("name") // expect: ordering.strength
        record Tag(String name) { public String name() { return name.toLowerCase(Locale.ROOT); } }
        """,
        """
        @TotallyOrdered("name")
        record Label(String name) {
          Label { name = name.toLowerCase(Locale.ROOT); }
          public String name() { return name.toLowerCase(Locale.ROOT); }
        }
        """,
        """
        @TotallyOrdered("ids")
        record Batch(List<Integer> ids) { public List<Integer> ids() { return List.copyOf(ids); } }
        """);
  }

  @Test
  void equalsIsAnEquivalenceByValueAndHashCodeAgrees() {
    assertFindings(
        """
        class Equalities {
          @EqualityComparable static final class Fine {
            final int[] data; final double x; final Integer boxed; int cachedHash;
            Fine(int[] data, double x, Integer boxed) { this.data = data.clone(); this.x = x; this.boxed = boxed; }
            public boolean equals(Object o) {
              return this == o || (o instanceof Fine f && Arrays.equals(data, f.data) && Double.compare(x, f.x) == 0 && Objects.equals(boxed, f.boxed));
            }
            public int hashCode() { return 31 * Arrays.hashCode(data) + Objects.hash(x, boxed); }
          }
          @EqualityComparable record Near(double x) {
            public boolean equals(Object o) { return o instanceof Near n && Math.abs(x - n.x) < 0.01; } // expect: equality.law
            public int hashCode() { return 0; }
          }
          @EqualityComparable record Prefix(String s) {
            public boolean equals(Object o) { return o instanceof Prefix p && s.startsWith(p.s); } // expect: equality.law
            public int hashCode() { return 0; }
          }
          @EqualityComparable record Identity(String s) {
            public boolean equals(Object o) { return o instanceof Identity i && s == i.s; } // expect: equality.law
            public int hashCode() { return s.hashCode(); }
          }
          @EqualityComparable record HashesMore(int id, String note) {
            public boolean equals(Object o) { return o instanceof HashesMore h && id == h.id; }
            public int hashCode() { return Objects.hash(id, note); } // expect: equality.law
          }
          record Unclaimed(int id) { public boolean equals(Object o) { return false; } } // expect warning: equality.law
        }
        """);
  }

  @Test
  void aClaimBeyondTheSearchSaysWhichTestToWrite() {
    Compiled compiled =
        assertFindings(
            "class Rules { static native int rank(Object a, Object b); }",
            """
            @WeaklyOrdered record Card(int value) implements Comparable<Card> {
              public int compareTo(Card o) { return Rules.rank(this, o); } // expect warning: ordering.unverified
            }
            """);
    assertThat(compiled.message()).contains("Laws.check(Laws.order(Card::compareTo), Samples.of(");
  }
}

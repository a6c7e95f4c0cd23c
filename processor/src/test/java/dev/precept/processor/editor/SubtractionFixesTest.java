package dev.precept.processor.editor;

import static com.google.common.truth.Truth.assertThat;

import dev.precept.processor.testing.Edited;
import dev.precept.processor.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubtractionFixesTest {
  private static final String ROW =
      "record Row(int i, int j, long l, double d, float f, char c) { static Comparator<Row> order = (a, b) -> %s; }";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.i - b.i | Integer.compare(a.i, b.i)
          (int) (b.l() - a.l()) | Long.compare(b.l(), a.l())
          (int) (a.d - b.d) | Double.compare(a.d, b.d)
          (int) (a.f - b.f) | Float.compare(a.f, b.f)
          (a.i - a.j) - (b.i - b.j) | Integer.compare(a.i - a.j, b.i - b.j)
          a.i != b.i ? a.i - b.i : a.c - b.c | a.i != b.i ? Integer.compare(a.i, b.i) : a.c - b.c
          Long.signum(a.l - b.l) | Long.signum(Long.compare(a.l, b.l))
          { int n = a.i - b.i; if (n == 0) n = a.j - b.j; return n; } | { int n = Integer.compare(a.i, b.i); if (n == 0) n = Integer.compare(a.j, b.j); return n; }
          { int x = a.i - a.j, y = b.i - b.j; return x - y; } | { int x = a.i - a.j, y = b.i - b.j; return Integer.compare(x, y); }
          """)
  void differenceBecomesAComparison(String before, String after) {
    assertThat(Program.of(ROW.formatted(before)).inEditor().fixed("Compare with"))
        .isEqualTo(ROW.formatted(after));
  }

  @Test
  void claimedCompareToIsMendedToo() {
    String age =
        "@TotallyOrdered record Age(int n) implements Comparable<Age> { public int compareTo(Age o) { return %s; } }";
    assertThat(
            Program.of(age.formatted("n - o.n")).inEditor().fixed("Compare with Integer.compare"))
        .isEqualTo(age.formatted("Integer.compare(n, o.n)"));
  }

  @Test
  void differenceWhoseSizeCountsIsLeftAlone() {
    Edited edited = Program.of(ROW.formatted("(a.i - b.i) * 2 + (a.j - b.j)")).inEditor();
    assertThat(edited.reports()).hasSize(1);
    assertThat(edited.titles()).isEmpty();
  }
}

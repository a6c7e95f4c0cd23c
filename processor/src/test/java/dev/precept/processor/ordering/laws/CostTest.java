package dev.precept.processor.ordering.laws;

import static com.google.common.truth.Truth.assertThat;

import dev.precept.processor.search.Search;
import dev.precept.processor.search.SearchResult;
import dev.precept.processor.testing.Program;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever the code, a search ends within its budget of steps. */
class CostTest {
  private static final String KEY = "if (k%1$d != o.k%1$d) return k%1$d < o.k%1$d ? -1 : 1;\n";

  @Test
  void aTypicalComparatorTakesASmallPartOfTheBudget() {
    SearchResult result =
        search("int c = name.compareTo(o.name); return c != 0 ? c : Integer.compare(id, o.id);");

    assertLawful(result);
    assertThat(result.steps()).isLessThan(Search.STEPS / 200);
  }

  @Test
  void generatedOrdersAreNotSearched() {
    Program.assertFindings(
        """
        @Generated class Skipped { Comparator<String> order = (a, b) -> 1; }
        class Searched { Comparator<String> order = (a, b) -> 1; } // expect warning: ordering.law
        """);
  }

  @Test
  void fiftyLawfulKeysAreSearchedToTheEnd() {
    String text = "c = k%1$d().compareTo(o.k%1$d()); if (c != 0) return c;\n";

    assertLawful(fiftyKeys("int", KEY::formatted));
    assertLawful(fiftyKeys("String", text::formatted));
  }

  @Test
  void aFaultInKey47IsFound() {
    SearchResult result =
        fiftyKeys("int", n -> n == 47 ? "if (k47 < o.k47) return -1;\n" : KEY.formatted(n));

    assertThat(result.counterexample().orElseThrow().objects().get(0)).containsKey("k47");
  }

  @Test
  void anOverflowInKey47IsFound() {
    SearchResult result =
        fiftyKeys(
            "int", n -> n == 47 ? "if (k47 != o.k47) return k47 - o.k47;\n" : KEY.formatted(n));

    assertThat(result.counterexample().orElseThrow().objects().get(0)).containsKey("k47");
  }

  @Test
  void aFaultAtTheEndOfFiveThousandLinesIsFound() {
    String lines = "int n = 0;\n" + "n++;\n".repeat(5000);

    assertThat(search(lines + "return id < o.id ? -1 : n;").counterexample()).isPresent();
    assertLawful(search(lines + "return Integer.compare(id, o.id);"));
  }

  @Test
  void fiveThousandLinesWithAConstantEachEndWithinTheBudget() {
    String lines = times(2500, n -> "if (id == %d\n&& o.id == id) return 0;\n".formatted(n * 7));

    assertLawful(search(lines + "return Integer.compare(id, o.id);"));
  }

  @Test
  void nestingIsFollowedUpToALimit() {
    assertLawful(search(nested(50)));
    assertThat(search(nested(200)).obstacle()).hasValue("code that is nested too deeply");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "return compareTo(o);",
        "return -o.compareTo(this);",
        "return Comparator.<Item>naturalOrder().compare(this, o);",
        "return Stream.of(this, o).sorted().toList().size();",
        "return fibonacci(60);",
        "while (true) {}",
        "for (;;) { try { o = null; o.id(); } catch (RuntimeException e) {} finally { continue; } }",
        "String s = \"a\"; while (true) s += s;",
        "List<Item> all = new ArrayList<>(); while (true) all.add(o);",
        "return IntStream.iterate(0, i -> i + 1).sum();",
        "return IntStream.iterate(0, IntUnaryOperator.identity()).sum();",
        "return (int) Stream.iterate(0, UnaryOperator.identity()).filter(Objects::isNull).count();",
        "return \"a\".repeat(60).matches(\"(.*a){30}b\") ? 1 : 0;",
        "return BigInteger.TEN.pow(Integer.MAX_VALUE).signum();",
        "return BigInteger.TEN.pow(1000).pow(1000).pow(1000).signum();",
        "return new BigDecimal(\"1e999999999\").add(BigDecimal.ONE).signum();",
        "return \"ab\".repeat(1_000_000_000).length();",
        "return LocalDate.EPOCH.datesUntil(LocalDate.MAX).toList().size();",
        "return BigInteger.ONE.shiftLeft(900).nextProbablePrime().signum();",
        "List<Object> l = List.of(); for (int i = 0; i < 40; i++) l = List.of(l, l); return l.hashCode();",
        "return Pattern.compile(\"(.*a){30}b\").asMatchPredicate().test(\"a\".repeat(60)) ? 1 : 0;",
        "return \"\".matches(\"(|)\".repeat(60) + \"(?!)\") ? 1 : 0;",
        "return new long[1000][1000][1000].length;"
      })
  void workWithoutBoundIsAnObstacle(String body) {
    SearchResult result = search(body);

    assertThat(result.counterexample()).isEmpty();
    assertThat(result.obstacle()).isPresent();
    // Running out of the whole budget would mean that the work itself was never stopped.
    assertThat(result.steps()).isLessThan(Search.STEPS / 2);
  }

  private static String nested(int depth) {
    return "if (name != null) {".repeat(depth)
        + "return Integer.compare(id, o.id);"
        + "}".repeat(depth)
        + "throw new IllegalStateException();";
  }

  private static void assertLawful(SearchResult result) {
    assertThat(result.counterexample()).isEmpty();
    assertThat(result.obstacle()).isEmpty();
  }

  private static SearchResult fiftyKeys(String type, IntFunction<String> key) {
    String components = times(50, n -> ", " + type + " k" + n).substring(2);
    return search(components, "int c;" + times(50, key) + "return 0;");
  }

  private static String times(int count, IntFunction<String> line) {
    return IntStream.rangeClosed(1, count).mapToObj(line).collect(Collectors.joining());
  }

  private static SearchResult search(String body) {
    return search("String name, int id", body);
  }

  private static SearchResult search(String components, String body) {
    SearchResult result =
        FirstOrder.in(
                """
            import java.math.*; import java.time.*; import java.util.regex.*;
            import java.util.stream.*;
            record Item(%s) implements Comparable<Item> {
              public int compareTo(Item o) { %s }
              static int fibonacci(int n) { return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2); }
            }
            """
                    .formatted(components, body))
            .search();
    assertThat(result.steps()).isAtMost(Search.STEPS);
    return result;
  }
}

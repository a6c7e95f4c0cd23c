package dev.precept.processor.ordering;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.precept.processor.testing.Program;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

/** Random clauses give the same answers as the {@code Comparator} chains that they stand for. */
class ReferenceOrderTest {
  /** A key, and the lawful way to say it with the JDK's combinators. */
  private record Column(String path, String options, String getter, String order) {}

  private static final String NATURAL = "Comparator.naturalOrder()";
  private static final List<Column> COLUMNS =
      List.of(
          new Column("number", "", "r.number()", "Long::compare"),
          new Column("ratio", "", "r.ratio()", "Double::compare"),
          new Column("text", "", "r.text()", NATURAL),
          new Column("text", " ignore case", "r.text()", "String.CASE_INSENSITIVE_ORDER"),
          new Column("inner.text", "", "r.inner() == null ? null : r.inner().text()", NATURAL),
          new Column("inner.flag", "", "r.inner() == null ? null : r.inner().flag()", NATURAL),
          new Column("bytes", "", "r.bytes()", "Arrays::compare"),
          new Column(
              "words",
              " ignore case",
              "r.words()",
              "(x, y) -> Arrays.compare(x.toArray(new String[0]), y.toArray(new String[0]),"
                  + " String.CASE_INSENSITIVE_ORDER)"),
          new Column("names", "", "r.names()", "Arrays::compare"),
          new Column(
              "count",
              "",
              "r.count()",
              "(x, y) -> Arrays.compare(x.stream().toArray(), y.stream().toArray())"),
          new Column(
              "grid",
              "",
              "r.grid()",
              "(x, y) -> Arrays.compare(x.stream().toArray(int[][]::new),"
                  + " y.stream().toArray(int[][]::new), Arrays::compare)"));

  private static final String PROGRAM =
      """
      @SuppressWarnings("precept:ordering.key") // "nulls" is tried on optionals too
      ANNOTATIONS
      record Row(long number, double ratio, String text, Inner inner, byte[] bytes,
          List<String> words, String[] names, OptionalInt count, Optional<int[]> grid) {
        record Inner(String text, boolean flag) {}
        static final Random RANDOM = new Random(7);

        @SafeVarargs static <T> T any(T... values) { return values[RANDOM.nextInt(values.length)]; }
        static String word() { return any("", "a", "A", "b"); }
        static Row random() {
          return new Row(
              any(Long.MIN_VALUE, 0L, Long.MAX_VALUE),
              any(-0.0, 0.0, Double.NaN, Double.POSITIVE_INFINITY),
              any(word(), word(), null),
              any(new Inner(any(word(), null), any(true, false)), null),
              any(new byte[0], new byte[] {-1}, new byte[] {1}, new byte[] {1, 0}, null),
              any(List.of(), List.of(word()), new LinkedList<>(List.of(word(), word())), null),
              any(new String[] {word()}, new String[] {word(), word()}, null),
              any(OptionalInt.empty(), OptionalInt.of(any(Integer.MIN_VALUE, 1)), null),
              any(Optional.empty(), Optional.of(new int[any(0, 1)]), null));
        }
        static <K> Comparator<Row> by(Function<Row, K> key, Comparator<K> order, boolean desc, boolean last) {
          Comparator<K> directed = desc ? order.reversed() : order;
          return Comparator.comparing(key, last ? Comparator.nullsLast(directed) : Comparator.nullsFirst(directed));
        }
        static void agree(Comparator<Row> generated, Comparator<Row> reference) {
          for (int i = 0; i < 2000; i++) {
            Row a = random(), b = random();
            assert Integer.signum(generated.compare(a, b)) == Integer.signum(reference.compare(a, b))
                : generated.getClass() + ": " + a + " against " + b;
          }
        }
        static void check() { CHECKS }
      }
      """;

  @Test
  void generatedOrdersAgreeWithComparatorChains() {
    RandomGenerator random = new Random(1);
    StringBuilder annotations = new StringBuilder();
    StringBuilder checks = new StringBuilder();
    Set<Column> used = new HashSet<>();
    for (int order = 0; order < 20; order++) {
      List<Column> unused = new ArrayList<>(COLUMNS);
      List<String> clauses = new ArrayList<>();
      List<String> chain = new ArrayList<>();
      for (int keys = 1 + random.nextInt(4); keys > 0; keys--) {
        Column column = unused.remove(random.nextInt(unused.size()));
        used.add(column);
        boolean desc = random.nextBoolean();
        boolean last = random.nextBoolean();
        String placement = (desc ? " desc" : "") + (last ? " nulls last" : " nulls first");
        clauses.add(column.path() + placement + column.options());
        chain.add(
            "by((Row r) -> %s, %s, %s, %s)".formatted(column.getter(), column.order(), desc, last));
      }
      annotations.append(
          "@WeaklyOrdered(name = \"%d\", value = \"%s\")\n"
              .formatted(order, String.join(", ", clauses)));
      checks.append(
          "agree(Row%d.INSTANCE, %s);\n"
              .formatted(
                  order, chain.stream().reduce((a, b) -> a + ".thenComparing(" + b + ")").get()));
    }
    assertWithMessage("every column is tried").that(used).containsExactlyElementsIn(COLUMNS);
    Program.of(PROGRAM.replace("ANNOTATIONS", annotations).replace("CHECKS", checks))
        .withLint()
        .assertFindings()
        .call("Row", "check");
  }

  @Test
  void nullElementsStayWhereTheKeyPutsNulls() {
    Program.assertFindings(
            """
            @WeaklyOrdered("cells desc nulls last")
            record Row(List<String> cells) implements RowOrdering.Natural {
              static Row of(String... cells) { return new Row(Arrays.asList(cells)); }
              static void check() {
                assert of("a", "c").isLessThan(of("a", "b")) && of("a", "b").isLessThan(of("a", null));
                assert of(null, "b").isLessThan(of(null, "a"));
              }
            }
            """)
        .call("Row", "check");
  }
}

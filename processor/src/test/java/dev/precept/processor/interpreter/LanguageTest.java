package dev.precept.processor.interpreter;

import static dev.precept.processor.interpreter.Examples.assertAgree;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;

/** Each expression has the same outcome in the interpreter as on the JVM. */
class LanguageTest {
  @Test
  void enumsWithBodies() throws Exception {
    assertAgree(
        """
        enum Op {
          ADD("+", 1) { int apply(int a, int b) { return a + b; } },
          MUL("*", 2) {
            int apply(int a, int b) { return a * b * rank; }
            @Override public String toString() { return "times" + super.toString(); }
          };
          final String sign; final int rank;
          Op(String sign, int rank) { this.sign = sign; this.rank = rank; }
          abstract int apply(int a, int b);
        }
        static int weight(Op op) { switch (op) { case ADD: return 5; default: return 7; } }
        """,
        "Op.ADD.apply(2, 3) + Op.MUL.apply(2, 3)",
        "Op.ADD + Op.MUL.sign + Op.MUL + Op.MUL.name()",
        "Op.values()[1].compareTo(Op.ADD) + Op.values().length",
        "weight(Op.ADD) * 10 + weight(Op.MUL)",
        "weight(null)",
        "Op.MUL.getDeclaringClass() == Op.class",
        "switch (java.time.DayOfWeek.of(6)) { case SATURDAY, SUNDAY -> 1; default -> 0; }");
  }

  @Test
  void inheritance() throws Exception {
    assertAgree(
        """
        interface Named { default String name() { return "named"; } }
        static class Base implements Named {
          int size = 1; String early = describe();
          Base() { this(5); size++; }
          Base(int more) { size += more; }
          String describe() { return "base"; }
          private int secret() { return 1; }
          int reveal() { return secret(); }
        }
        static class Derived extends Base {
          int size = 10; { size *= 2; }
          @Override String describe() { return "derived" + size + super.describe(); }
          @Override public String name() { return super.name() + super.size; }
          int secret() { return 2; }
          String viaReference() { Supplier<String> s = super::describe; return s.get(); }
        }
        """,
        "new Derived().early + new Derived().describe()",
        "((Base) new Derived()).size * 100 + new Derived().size",
        "((Named) new Derived()).name()",
        "new Derived().reveal()",
        "new Derived().viaReference()",
        "((Derived) new Base()).size",
        "new Base() instanceof Derived d ? d.size : -1");
  }

  @Test
  void innerLocalAndAnonymousClasses() throws Exception {
    assertAgree(
        """
        int base = 3;
        class Inner { int own = base + 1; int sum() { return own + Examples.this.base; } }
        Examples rebased(int to) { base = to; return this; }
        int inner() { return new Inner().sum(); }
        int local(int offset) {
          class Shifted { int of(int x) { return x + offset + base; } }
          return new Shifted().of(1);
        }
        static Comparator<String> byLength(int sign) {
          return new Comparator<>() {
            @Override public int compare(String a, String b) { return sign * (a.length() - b.length()); }
          };
        }
        interface Score { int of(int x); default Score twice() { return x -> of(of(x)); } }
        """,
        "new Examples().inner()",
        "new Examples().rebased(8).new Inner().sum()",
        "new Examples().local(10)",
        "byLength(-2).compare(\"a\", \"bcd\")",
        "byLength(1).reversed().thenComparing(Comparator.naturalOrder()).compare(\"b\", \"a\")",
        "((Score) x -> x * 3).twice().of(2)");
  }

  @Test
  void staticTablesAndArrays() throws Exception {
    assertAgree(
        """
        static final List<String> SIZES = List.of("S", "M", "L");
        static final Map<String, Integer> RANKS = new HashMap<>();
        static final int[][] BEATS = {{0, 1, -1}, {-1, 0, 1}};
        static final long[] SQUARES;
        static {
          for (String size : SIZES) RANKS.put(size, RANKS.size());
          SQUARES = new long[4];
          for (int i = 0; i < SQUARES.length; i++) SQUARES[i] = i * i;
        }
        static int grid() { int[][] g = new int[2][3]; g[1][2] = 4; return g[0][2] + g[1][2] + g[0].length; }
        static int late() { int[] a = {}; int n = 0; try { a[0] = n = 5; } catch (RuntimeException e) {} return n; }
        """,
        "SIZES.indexOf(\"L\") + RANKS.get(\"M\") + SQUARES[3]",
        "RANKS.get(\"XL\") + 1",
        "BEATS[1][2] + BEATS.clone().length",
        "BEATS[2][0]",
        "grid()",
        "late()",
        "(new String[2][])[1] == null",
        "new int[1][-1].length",
        "(Object) SQUARES instanceof long[] squares ? squares[2] : -1",
        "(Object) SQUARES instanceof int[]");
  }

  @Test
  void streams() throws Exception {
    assertAgree(
        """
        record Item(String name, int price) {}
        static List<Item> items() { return List.of(new Item("b", 3), new Item("a", 3), new Item("c", 1)); }
        """,
        "items().stream().mapToInt(Item::price).filter(p -> p > 1).sum()",
        "items().stream().mapToLong(Item::price).map(p -> p << 40).filter(p -> p > 0).reduce(0, Long::sum)",
        "items().stream().mapToDouble(Item::price).map(p -> p / 2).filter(p -> p < 9).reduce(1, (a, b) -> a * b)",
        "IntStream.range(0, 4).mapToLong(i -> i).mapToObj(i -> i + \"\").collect(Collectors.joining())",
        "IntStream.of(1, 2).mapToDouble(i -> i).mapToInt(d -> (int) d).max().orElseGet(() -> 0)",
        "items().stream().min(Comparator.comparingInt(Item::price).reversed().thenComparing(Item::name)).get().name()",
        "items().stream().map(Item::name).sorted().toArray(String[]::new)[0]",
        "items().stream().collect(Collectors.groupingBy(Item::price, TreeMap::new, Collectors.counting())).toString()",
        "Stream.of(new Item(\"a\", 1), new Item(\"a\", 1)).distinct().count()",
        "Stream.iterate(1, x -> x * 2).limit(5).toList().toString()",
        "items().stream().map(item -> 1 / (item.price() - 1)).toList().size()");
  }

  @Test
  void exceptionsLocalesAndImmutableCollections() throws Exception {
    assertAgree(
        """
        static int kind(String text) {
          try { return Integer.parseInt(text); } catch (RuntimeException e) {
            return e instanceof NumberFormatException && e instanceof java.io.Serializable ? -2 : -1;
          }
        }
        """,
        "kind(\"a\")",
        "String.format(Locale.GERMANY, \"%.1f\", 2.0)",
        "Set.of(\"a\").contains(null)",
        "Set.of(\"a\", \"a\").size()",
        "Map.of(\"a\", 1).get(null)",
        "Map.ofEntries(Map.entry(\"a\", 1)).containsKey(null)",
        "List.of(\"a\").contains(null)");
  }

  @Test
  void varargsAndGenericHelpers() throws Exception {
    assertAgree(
        """
        static int first(int... orders) { for (int o : orders) if (o != 0) return o; return 0; }
        static int count(Object... all) { return all == null ? -1 : all.length; }
        static <T extends Comparable<? super T>> int nullsLast(T a, T b) {
          return a == null ? (b == null ? 0 : 1) : b == null ? -1 : a.compareTo(b);
        }
        @SafeVarargs static <T> T last(T... all) { return all[all.length - 1]; }
        static <N extends Number> long whole(N n) { return n.longValue(); }
        static Supplier<Integer> lengthOf(String text) { return text::length; }
        """,
        "first() + first(0, 'a', 2) + first(new int[] {0, 4})",
        "count() + \" \" + count((Object[]) null) + count((Object) null) + count(new int[3])",
        "nullsLast(\"a\", null) * 10 + nullsLast(2.0, Double.NaN)",
        "last(1, 2L, 'c')",
        "whole(2.9f) + whole((byte) -1)",
        "((IntBinaryOperator) Examples::first).applyAsInt(0, 6)",
        "((ToIntFunction<int[]>) Examples::first).applyAsInt(new int[] {0, 7})",
        "((Function<String, List<String>>) Arrays::asList).apply(\"a\").size()",
        "((Function<int[], int[]>) int[]::clone).apply(new int[2]).length",
        "lengthOf(null) == null",
        "(long) (Object) 1");
  }

  @Test
  @EnabledForJreRange(min = JRE.JAVA_22)
  void patternSwitchesAndRecordPatterns() throws Exception {
    assertAgree(
        """
        sealed interface Shape {}
        enum Dot implements Shape { SMALL, BIG }
        record Circle(double radius) implements Shape {}
        record Pair(Shape left, Object label) implements Shape {}
        static int rank(Shape shape) {
          return switch (shape) {
            case null -> -1;
            case Dot.SMALL -> 0;
            case Dot _ -> 1;
            case Circle(double r) when r > 1 -> 2;
            case Circle c -> (int) (c.radius() * 100);
            case Pair(Circle(var r), String s) -> s.length() + (int) r;
            case Pair(Dot _, _) -> 4;
            case Pair(var left, Object label) -> 1000 + rank(left);
          };
        }
        static String kind(Object o) {
          switch (o) {
            case Integer i when i > 0: return "positive";
            case Integer _, Long _: return "whole";
            case int[] a: return "ints" + a.length;
            case null, default: return "other";
          }
        }
        """,
        "rank(null) + \" \" + rank(Dot.SMALL) + rank(Dot.BIG)",
        "rank(new Circle(2)) + \" \" + rank(new Circle(0.5))",
        "rank(new Pair(new Circle(3), \"ab\"))",
        "rank(new Pair(new Circle(3), null))",
        "rank(new Pair(null, null))",
        "rank(new Pair(Dot.BIG, null))",
        "kind(1) + kind(-1) + kind(1L) + kind(new int[2]) + kind(null) + kind(\"\")");
  }
}

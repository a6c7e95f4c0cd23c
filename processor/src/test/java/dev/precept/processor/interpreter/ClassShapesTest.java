package dev.precept.processor.interpreter;

import static dev.precept.processor.interpreter.Examples.assertAgree;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;

/** The members and parameters that javac adds to a class work in every layout. */
class ClassShapesTest {
  @Test
  void bridgesAndErasure() throws Exception {
    assertAgree(
        """
        static class Box<T> { T value; T get() { return value; } public void put(T t) { value = t; } }
        static class Count extends Box<Integer> { @Override Integer get() { return value++ + (value += 2); } }
        interface Sink { void put(String s); }
        static class Text extends Box<String> implements Sink {}
        static class Plain { public int compareTo(Plain o) { return 7; } }
        static class Ranked extends Plain implements Comparable<Plain> {}
        interface Ints extends Comparator<Integer> {
          int order(int a, int b);
          default int compare(Integer a, Integer b) { return order(a, b); }
        }
        interface Narrow extends Supplier<String> { String get(); }
        static int count() { Box<Integer> b = new Count(); b.put(4); return b.get() * 100 + b.value; }
        static String text() { Text t = new Text(); ((Sink) t).put("a"); return t.get(); }
        static Box<String> polluted() { Box b = new Box(); b.value = 1; return b; }
        static <T extends Object & Comparable<T>> int later(T a) { return a.compareTo(a); }
        """,
        "count()",
        "text()",
        "((Comparable<Plain>) new Ranked()).compareTo(null)",
        "((Comparable) new Ranked()).compareTo(\"\")",
        "((Comparator<Integer>) (Ints) (a, b) -> a - b).compare(5, 2)",
        "((Supplier<String>) (Narrow) () -> \"n\").get()",
        "polluted().get()",
        "polluted().get().length()",
        "polluted().value.isEmpty()",
        "later(\"a\")",
        "((ToLongFunction<Optional<Integer>>) Optional::get).applyAsLong(Optional.of(3))",
        "Cloneable.class.isInstance((Comparator<String> & Cloneable) (a, b) -> 0)");
  }

  @Test
  void recordsAndConstants() throws Exception {
    assertAgree(
        """
        record Range(int low, long high, String... tags) {
          static final Range EMPTY = new Range(0);
          Range { if (low > high) throw new IllegalArgumentException(); low *= 2; }
          Range(int only) { this(only, only); }
          @Override public long high() { return high + 1; }
        }
        record Pair<T>(T left, double right) { Pair(T left, double right) { this.left = left; this.right = -right; } }
        record Point(int x, char y) {}
        interface Limits { int MOST = 1 << 33; String NAME = "a" + MOST + 'c' + 1.5f + true; List<String> ALL = List.of(NAME); }
        static class Early { final int fixed = 3; final int seen = peek(); int peek() { return fixed + this.fixed; } }
        enum Level { LOW, HIGH(1, 2); static final int COUNT = values().length; final int size; Level(int... all) { size = all.length; } }
        """,
        "new Range(2, 5, \"a\").low() + new Range(3).high() + Range.EMPTY.tags().length",
        "new Range(2, 1)",
        "new Pair<>(\"a\", 2).toString()",
        "new Point(1, 'a').equals(new Point(1, 'a')) + \" \" + new Point(1, 'a').hashCode()",
        "Limits.NAME == \"a2c1.5true\"",
        "Limits.ALL.get(0)",
        "new Early().seen",
        "((Early) null).fixed",
        "(byte) 200 + (char) -1 + (-8 >>> 1) + (1L << 33) + (true ? 'a' : 0) + \"\" + (true ? 'a' : 0) + -0.0 + 0.1f * 3",
        "1 / 0",
        "Level.COUNT + Level.HIGH.size + Level.valueOf(\"HIGH\").name()",
        "Level.valueOf(\"NONE\")");
  }

  @Test
  void capturesAndEnclosingInstances() throws Exception {
    assertAgree(
        """
        private int base = 3;
        Examples at(int to) { base = to; return this; }
        class Inner {
          int seen = early(); Inner() { this(1); } Inner(int more) { seen += more + base; }
          int early() { return 0; }
          class Deep { int sum() { return Inner.this.seen + base; } }
        }
        class Sub extends Inner { @Override int early() { return base; } }
        static class Apart extends Inner { Apart(Examples outer) { outer.super(5); } }
        static class Holder { final IntSupplier s; Holder(IntSupplier s) { this.s = s; } }
        class Prologue extends Holder { Prologue(int n) { super(() -> n + base); } }
        class Nameless extends Holder {
          Nameless(int n) { super(new IntSupplier() { public int getAsInt() { return n * base; } }); }
        }
        interface Left { default String side() { return "left"; } }
        static class Both implements Left {
          public String side() { Supplier<String> s = Left.super::side; return Left.super.side() + s.get(); }
        }
        int locals(int a, long b) {
          class First { long get() { return a + b; } First again() { return new First(); } class Part { int of() { return a + base; } } }
          class Second extends First { Second() { this(1); } Second(int n) {} @Override long get() { return super.get() * 2; } }
          Supplier<First> make = Second::new;
          IntSupplier nested = () -> new Object() { int run() { return (int) new Second() {}.get(); } }.run();
          return (int) make.get().again().get() + nested.getAsInt() * 100 + new First().new Part().of() * 10000;
        }
        int references() { Function<Integer, Inner> make = Inner::new; return make.apply(4).seen; }
        static int early(int n) { return new Examples().new Inner(2) { @Override int early() { return n; } }.seen; }
        """,
        "new Examples().at(7).new Inner().new Deep().sum()",
        "new Examples().new Sub().seen",
        "new Apart(new Examples().at(1)).seen",
        "new Apart(null).seen",
        "new Examples().new Prologue(2).s.getAsInt()",
        "new Examples().new Nameless(2).s.getAsInt()",
        "new Both().side()",
        "new Examples().locals(1, 2)",
        "new Examples().references()",
        "early(20)");
  }

  @Test
  @EnabledForJreRange(minVersion = 25)
  void statementsBeforeSuper() throws Exception {
    assertAgree(
        """
        static class Base { final int seen = peek(); Base(int n) {} int peek() { return 0; } }
        static class Early extends Base {
          int first; int second = first + 1;
          Early(int n) { if (n < 0) throw new IllegalArgumentException(); int twice = n * 2; first = twice; super(twice); second += twice; }
          @Override int peek() { return first; }
        }
        """,
        "new Early(2).seen * 100 + new Early(2).second",
        "new Early(-1).seen");
  }
}

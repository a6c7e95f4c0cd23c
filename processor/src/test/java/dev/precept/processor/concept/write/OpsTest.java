package dev.precept.processor.concept.write;

import dev.precept.processor.testing.Compiled;
import dev.precept.processor.testing.Program;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class OpsTest {
  /** Compiles the declarations under the linter, and runs the statements beside them. */
  static Compiled run(String declarations, String statements) {
    Compiled compiled =
        Program.of(
                """
                class Main {
                  @Privileged("a test") static void run() throws Exception {
                %s
                  }
                  static Throwable failure(java.util.concurrent.Callable<?> call) {
                    try { call.call(); } catch (Exception | AssertionError e) { return e; }
                    throw new AssertionError("nothing was thrown");
                  }
                %s
                }
                """
                    .formatted(statements, declarations))
            .withLint()
            // Some models break an axiom on purpose, for the run to find.
            .withOptions("-Xplugin:Precept off=concept.law")
            .assertFindings();
    compiled.call("Main", "run");
    return compiled;
  }

  @Test
  void generatedCodeReadsAsIfWrittenByHand() throws IOException {
    Program.of(
            """
            package shop;
            @Concept public interface Sized {
              int size();
              default boolean isEmpty() { return size() == 0; }
              @Customization static int size(CharSequence self) { return self.length(); }
              @Axiom static <@Requires(Sized.class) T> boolean neverNegative(T x) { return SizedOps.size(x) >= 0; }
            }""",
            "package shop;\n@Models(Sized.class) public record Bag<E>(E item, int size) {} // expect warning: concept.law")
        .withLint()
        .assertFindings()
        .assertMatchesGolden("shop.SizedOps")
        .assertMatchesGolden("shop.BagAsSized");
  }

  @Test
  void ownMethodsComeBeforeCustomizationsAndThoseBeforeFallbacks() {
    run(
        """
        @Concept interface Shown {
          default String show() { return "fallback " + depth(); }
          int depth();
          @Customization static int depth(Object self) { return 0; }
          @Customization static int depth(List<?> self) { return 1; }
          @Customization static int depth(Deque<?> self) { return 2; }
          @Customization static String show(Number self) { return "number"; }
        }
        record Own() { public String show() { return "own"; } }
        record Local() { @Customization public static int depth(Local self) { return 3; } }
        record Direct(int depth) implements Shown {}
        """,
        """
        assert Main_ShownOps.show(new Own()).equals("own");
        assert Main_ShownOps.show(1).equals("number");
        assert Main_ShownOps.show(List.of()).equals("fallback 1");
        assert Main_ShownOps.show(new Local()).equals("fallback 3");
        assert Main_ShownOps.adapt(new Direct(4)).show().equals("fallback 4");
        List<String> alsoADeque = new LinkedList<>();
        assert Main_ShownOps.depth(alsoADeque) == 2 : "a tie breaks by name";
        """);
  }

  @Test
  void associatedTypesOverloadsAndGenericMethodsLink() {
    run(
        """
        @Concept interface Indexable<E> {
          E get(int index);
          int size();
          default boolean isEmpty() { return size() == 0; }
          default <R> R first(Function<? super E, R> then) { return then.apply(get(0)); }
          @Customization static char get(String self, int index) { return self.charAt(index); }
          @Customization static int size(String self) { return self.length(); }
        }
        @Concept interface Sink<E> { void put(E item); void put(int a, long... more); }
        static class Base<E> {
          String got = "";
          public void put(E item) { got += "base"; }
          public void put(long a, long... more) { got += "long"; }
          public void put(Integer a, long... more) { got += "boxed"; }
        }
        static class Sub extends Base<String> {
          @Override public void put(String item) { got += "sub"; }
          public void put(Boolean item) { got += "other"; }
        }
        """,
        """
        String word = Main_IndexableOps.get(List.of("a", "b"), 1);
        Character letter = Main_IndexableOps.get("xy", 1);
        assert word.equals("b") && letter == 'y';
        assert Main_IndexableOps.<List<String>, String, Integer>first(List.of("abc"), String::length) == 3;
        Base<String> sink = new Sub();
        Main_SinkOps.put(sink, "item");
        Main_SinkOps.put(sink, 1, 2, 3);
        assert sink.got.equals("sublong") : sink.got;
        """);
  }

  @Test
  void staticOperationsAndInheritedAxiomsRun() {
    run(
        """
        @Concept interface Addable<@Self T> {
          T add(T other);
          @Customization static Integer add(Integer a, int b) { return a + b; }
          @Axiom static <@Requires(Addable.class) T> boolean commutes(T a, T b) {
            return Main_AddableOps.add(a, b).equals(Main_AddableOps.add(b, a));
          }
        }
        @Concept interface Monoid<@Self T> extends Addable<T> {
          @Static T zero();
          default T plusZero() { return add(zero()); }
          @Customization static Integer zero(Class<Integer> type) { return 0; }
          @Axiom static <@Requires(Monoid.class) T> boolean neutral(Class<T> type, T a) {
            return Main_MonoidOps.add(a, Main_MonoidOps.zero(type)).equals(a);
          }
        }
        public static class Built { public Built add(Built other) { return other; } }
        @Models(Monoid.class) record Cents(int n) {
          public static Cents zero() { return new Cents(1); }
          public Cents add(Cents other) { return new Cents(n + other.n); }
        }
        """,
        """
        assert Main_MonoidOps.zero(int.class) == 0 && Main_MonoidOps.zero(Cents.class).n() == 1;
        Built subclassed = new Built() {};
        assert Main_MonoidOps.plusZero(subclassed).getClass() == Built.class;
        List<dev.precept.law.Law<Integer>> laws = Main_MonoidOps.laws();
        assert laws.size() == 2;
        dev.precept.law.Laws.check(laws, List.of(1, 2));
        assert failure(() -> { Main_MonoidOps.<Cents>laws().get(1).check(List.of(new Cents(0))); return 0; })
            .getMessage().contains("neutral");
        """);
  }

  @Test
  void failuresKeepTheirTypeOrSayWhatIsMissing() {
    run(
        """
        @Concept interface Source { String read(String route, int self) throws java.io.IOException; }
        record Broken() { public String read(String a, int b) throws java.io.IOException { throw new java.io.EOFException(); } }
        @SuppressWarnings("precept:concept") static String sneak(Object o) throws Exception { return Main_SourceOps.read(o, "", 0); }
        """,
        """
        assert failure(() -> sneak(new Broken())) instanceof java.io.EOFException;
        assert failure(() -> sneak(null)).getMessage().equals("the receiver of Source.read is null");
        assert failure(() -> sneak(1)).getMessage()
            .startsWith("java.lang.Integer is not Source: it has no usable public String read(String, int)");
        """);
  }

  @Test
  void subclassMethodThatAsksForMorePermissionIsPassedOver() {
    run(
        """
        @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME)
        @RequiresPermission("admin") @interface AdminOnly {}
        @Concept interface Named { @RequiresPermission("read") default String name() { return "none"; } }
        static class Base {}
        static class Same extends Base { @RequiresPermission("read") public String name() { return "same"; } }
        static class Meta extends Base { @AdminOnly public String name() { return "secret"; } }
        @RequiresPermission("admin") static class Whole extends Base { public String name() { return "secret"; } }
        interface Secret { @RequiresPermission("admin") String name(); }
        static class Heir extends Base implements Secret { @Override public String name() { return "secret"; } }
        """,
        """
        List<String> names = new ArrayList<>();
        for (Base each : List.of(new Same(), new Meta(), new Whole(), new Heir())) names.add(Main_NamedOps.name(each));
        assert names.equals(List.of("same", "none", "none", "none")) : names;
        """);
  }

  @Test
  void operationsCarryTheirPermissions() {
    Program.of(
            """
            @Concept @RequiresPermission(anyOf = {"a", "b"}) interface Editor {
              @RequiresPermission(anyOf = {"c", "d"}) default void reset() {}
              @Axiom static <@Requires(Editor.class) T> boolean holds(T x) { return true; }
            }""",
            """
            @Concept interface Opener { @RequiresPermission("open") void open(@On Protected page); }""",
            """
            @Models({Editor.class, Opener.class}) class Desk {
              @RequiresPermission("open") public void open(@On Protected page) {}
              void use(Protected page, Protected other) {
                Access.require("a");
                EditorOps.reset(this); // expect: permission.unguarded
                Access.require("d");
                EditorOps.reset(this);
                Access.require("open", page);
                OpenerOps.open(this, page);
                OpenerOps.open(this, other); // expect: permission.unguarded
              }
            }""")
        .withLint()
        .assertFindings();
  }

  @Test
  void mistakesLeaveUsableClasses() {
    Program.assertFindings(
        "@Concept interface Plug { int adapt(); } // expect: name-clash",
        "@Concept interface Ranked<@Self T extends Comparable<T>> { T next(); }",
        """
        @Models(Plug.class) // expect: concept.unsatisfied
        record Empty() { Plug plug() { return new EmptyAsPlug(this); } }""",
        """
        @Models(Ranked.class) // expect: concept.unsatisfied
        record Flat() { public Flat next() { return this; } Object use() { return new FlatAsRanked(this); } }""");
  }

  @Test
  void guardsAndOrdersKeepTheirTypesConstraints() {
    Program.of(
            "@Concept interface Indexable<E> { E get(int index); }",
            """
            @Guarded interface Shelf<@Requires(value = Indexable.class, with = "E") T, @TotallyOrdered E> {
              @RequiresPermission("put") <@Requires(value = Indexable.class, with = "E") U> void put(T a, U b);
            }""",
            """
            @WeaklyOrdered("rank") record Ranked<@Requires(Indexable.class) T>(T item, int rank) {}""")
        .withLint()
        .assertFindings();
  }
}

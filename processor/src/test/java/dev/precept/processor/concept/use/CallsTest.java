package dev.precept.processor.concept.use;

import dev.precept.processor.testing.Program;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CallsTest {
  @Test
  void inferredAndExplicitArgumentsAreChecked() {
    Uses.assertFindings(
        """
        @SafeVarargs static <@Requires(Sized.class) T> void all(T... items) {}
        static <@Requires(Sized.class) T> void nowhere() {}
        static <@Requires(Sized.class) T> List<T> none() { return null; }
        static <@Requires(Sized.class) E, L extends List<E>> void viaBound(L list) {}
        static <@Requires(Sized.class) T> void sink(Consumer<? super T> sink, List<? extends T> items) {}
        void use() {
          total(List.of(new BitSet()));
          total(List.of(1)); // expect: concept.unsatisfied
          all(new BitSet(), new BitSet());
          all(1, 2); // expect: concept.unsatisfied
          Use.<BitSet>nowhere();
          Use.<String>nowhere(); // expect: concept.unsatisfied
          List<BitSet> sets = none();
          List<String> texts = none(); // expect: concept.unsatisfied
          viaBound(sets);
          viaBound(texts); // expect: concept.unsatisfied
          sink(set -> {}, sets);
          sink(text -> {}, texts); // expect: concept.unsatisfied
          List.of(1).forEach(n -> size(n)); // expect: concept.unsatisfied
          Objects.hash(List.of(none().size())); // expect: concept.unsatisfied
        }
        """);
  }

  @Test
  void constructorsAreChecked() {
    Uses.assertFindings(
        """
        static class Label {
          <@Requires(Sized.class) T> Label(T item) {}
          <@Requires(Addable.class) T> Label(T a, T b) {}
        }
        static class Wrong extends Label {
          Wrong() { super(1); } // expect: concept.unsatisfied
        }
        void use() {
          new Label(new BitSet());
          new Label(1); // expect: concept.unsatisfied
          new <Object>Label(new BitSet()); // expect: concept.unsatisfied
          new Label(1) {}; // expect: concept.unsatisfied
          new Label(BigInteger.ONE, BigInteger.TEN);
          new Label(BigInteger.ONE, BigDecimal.TEN); // expect: concept.unsatisfied
          new Shelf<>(new BitSet());
          new Shelf<>(1); // expect: concept.unsatisfied
          new Shelf<>(new BitSet()) {};
          new Shelf<>(1) {}; // expect: concept.unsatisfied
          new Shelf<Integer>() {}; // expect: concept.unsatisfied
        }
        """);
  }

  @Test
  void methodReferencesAreChecked() {
    Uses.assertFindings(
        """
        <@Requires(Sized.class) T> int measure(T item) { return 0; }
        <@Requires(Sized.class) T> int both(T a, T b) { return 0; }
        static <@Requires(Sized.class) T> List<T> none() { return null; }
        void use(List<BitSet> sets, List<String> texts) {
          sets.stream().mapToInt(Lib::size);
          texts.stream().mapToInt(Lib::size); // expect: concept.unsatisfied
          ToIntFunction<? super ArrayList<BitSet>> subtype = Lib::total;
          ToIntFunction<List<? extends BitSet>> captured = Lib::total;
          ToIntFunction<List<?>> unknown = Lib::total; // expect: concept.unsatisfied
          IntUnaryOperator boxed = this::measure; // expect: concept.unsatisfied
          ToIntBiFunction<Use, BitSet> unbound = Use::measure;
          ToIntBiFunction<Use, String> unboundText = Use::measure; // expect: concept.unsatisfied
          ToIntBiFunction<HashSet<String>, ArrayList<String>> common = this::both;
          ToIntBiFunction<BitSet, ArrayList<String>> unrelated = this::both; // expect: concept.unsatisfied
          ToIntFunction<BitSet> explicit = Lib::<Object>size; // expect: concept.unsatisfied
          Supplier<List<String>> byResult = Use::none; // expect: concept.unsatisfied
          sets.stream().map(Shelf::new);
          texts.stream().map(Shelf::new); // expect: concept.unsatisfied
          Supplier<Object> written = Shelf<String>::new; // expect: concept.unsatisfied
          IntFunction<int[]> arrays = int[]::new;
        }
        """);
  }

  @Test
  void repeatedAnnotationsCountBeforeTheirClassIsWritten() {
    String early =
        "class Early { void use() { Twice.keep(1); Twice.Pen<String> pen; } } // expect: concept.unsatisfied // expect: concept.unsatisfied";
    Program.assertFindings(
        early,
        Uses.LIBRARY,
        """
        class Twice {
          static class Pen<@Requires(Lib.Sized.class) @Requires(Object.class) T> {}
          static <@Requires(Lib.Sized.class) @Requires(value = {Lib.Indexable.class}, with = "E") T, E extends CharSequence> void keep(T items) {
            Lib.size(items);
            E first = Lib.first(items);
            Lib.key(items); // expect: concept.undeclared
          }
        }
        """);
  }

  @Test
  void associatedTypesAreTied() {
    Uses.assertFindings(
        """
        static class Reader<E> {
          <@Requires(value = Indexable.class, with = "E") T> void read(T items) {}
        }
        static class Texts extends Reader<String> {
          void own(List<Integer> numbers) { read(numbers); } // expect: concept.unsatisfied
        }
        static class View<@Requires(value = Indexable.class, with = "E") T, E> {}
        View<List<String>, String> right;
        View<List<String>, ?> any;
        View<List<String>, Integer> wrong; // expect: concept.unsatisfied
        void use(List<String> texts, Reader<String> reader, Reader<Integer> other) {
          String text = first(texts);
          first(texts);
          Integer number = first(texts); // expect: concept.unsatisfied
          reader.read(texts);
          other.read(texts); // expect: concept.unsatisfied
        }
        """);
  }

  @Test
  void orderingAnnotationsRequireWhatTheyClaimOfTypes() {
    Uses.assertFindings(
        """
        @WeaklyOrdered("name ignore case") record Name(String name) implements Use_NameOrdering.Natural {}
        record Point(int x) {}
        void use(Name name, Thread.State state) {
          strict("a"); strict(1); strict(state);
          weak(BigDecimal.ONE); weak(name);
          strict(BigDecimal.ONE); // expect: concept.unsatisfied
          strict(name); // expect: concept.unsatisfied
          weak(new Point(1)); // expect: concept.unsatisfied
          key(new Point(1)); key(state); key(List.of("a"));
          key(new int[0]); // expect: concept.unsatisfied
          key(new Object()); // expect: concept.unsatisfied
          key(List.of(new StringBuilder())); // expect: concept.unsatisfied
          put("a"); put(1); put(state == null ? (Integer) 1 : (Number) 2.0);
          put(true); // expect: concept.unsatisfied
        }
        """);
  }

  @Test
  void rawTypesDrawOneWarning() {
    Uses.assertFindings(
        """
        static class Box<B> { <@Requires(Sized.class) T> void take(T item) {} }
        Shelf field = new Shelf(); // expect warning: concept.raw
        List<Cache> nested; // expect warning: concept.raw
        static class Sub extends Shelf {} // expect warning: concept.raw
        void use(List raw, Box box, Object any) {
          total(raw); // expect warning: concept.raw
          box.take(new BitSet()); // expect warning: concept.raw
          var copy = field;
          nested.forEach(each -> {});
          boolean test = any instanceof Shelf || any == Shelf.class;
          Function<Shelf<BitSet>, BitSet> top = Shelf::top;
        }
        """);
  }

  @Test
  void halfTypedCodeDrawsOnlyTheCompilersErrors() {
    Uses.assertFindings(
        """
        static <@Requires(Missing.class) T> void unknown(T item) { size(item); } // expect: javac
        Shelf<Missing> field; // expect: javac
        Shelf<String, String> tooMany; // expect: javac
        static class Orphan extends Missing {} // expect: javac
        void use(Orphan orphan) {
          unknown(1);
          size(orphan);
          size(missing); // expect: javac
          total(); // expect: javac
          new Shelf<>(missing); // expect: javac
          Runnable wrong = Lib::size; // expect: javac
          Object notFunctional = Lib::size; // expect: javac
        }
        """);
  }

  @Test
  void constraintsAreReadFromClassFiles(@TempDir Path classes) throws IOException {
    Program.assertFindings(
            Uses.LIBRARY,
            """
        interface Store<E> {
          <@Requires(Lib.Sized.class) @Requires(value = Lib.Indexable.class, with = "E") T> void keep(T t);
          class Texts implements Store<String> { public <T> void keep(T t) {} }
        }
        """)
        .saveClasses(classes);
    Program.of(
            """
        class App extends Lib {
          Cache<byte[]> cache; // expect: concept.unsatisfied
          void use(Store.Texts texts, Shelf<?> shelf) {
            total(shelf.items());
            strict(java.math.BigDecimal.ONE); // expect: concept.unsatisfied
            put(true); // expect: concept.unsatisfied
            texts.keep(List.of("a"));
            texts.keep(List.of(1)); // expect: concept.unsatisfied
          }
        }
        """)
        .withLibrary(classes)
        .assertFindings();
  }

  @Test
  void aMultiCatchParameterHasTheTypeArgumentsOfItsAlternatives() {
    Program.assertFindings(
        """
        class Handler {
          @Concept interface Coded { String code(); }
          interface Fault<C> { default C code() { throw new AssertionError(); } }
          static class Late extends RuntimeException implements Fault<String> {}
          static class Lost extends RuntimeException implements Fault<String> {}
          static class Odd extends RuntimeException implements Fault<Integer> {}
          static <@Requires(Coded.class) T> void log(T fault) {}
          void run(Runnable job) {
            try { job.run(); } catch (Late | Lost e) { log(e); }
            try { job.run(); } catch (Late | Odd e) { log(e); } // expect: concept.unsatisfied
          }
        }
        """);
  }
}

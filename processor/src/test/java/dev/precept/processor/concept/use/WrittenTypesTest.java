package dev.precept.processor.concept.use;

import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class WrittenTypesTest {
  @Test
  void everyWrittenTypeIsChecked() {
    Uses.assertFindings(
        """
        Cache<String> fine;
        Cache<Class<?>> interned;
        Cache<List<Currency>> internedWithin;
        Cache<?> unknown;
        Cache<? extends Number> bounded;
        Map<String, List<? extends Cache<byte[]>>> nested; // expect: concept.unsatisfied
        Cache<byte[]>[][] array; // expect: concept.unsatisfied
        Cache<byte[]>.Entry inner; // expect: concept.unsatisfied
        class Sub extends Cache<byte[]> {} // expect: concept.unsatisfied
        interface Source extends Supplier<Cache<byte[]>> {} // expect: concept.unsatisfied
        <T extends Cache<byte[]> & Runnable> void bound() {} // expect: concept.unsatisfied
        Cache<byte[]> result() { return null; } // expect: concept.unsatisfied
        void parameter(Cache<byte[]>... caches) {} // expect: concept.unsatisfied
        void body(Object any) {
          Object cast = (Cache<byte[]>) any; // expect: concept.unsatisfied
          Object argument = List.<Cache<byte[]>>of(); // expect: concept.unsatisfied
          Consumer<?> lambda = (Cache<byte[]> cache) -> {}; // expect: concept.unsatisfied
          class Local<@Requires(Sized.class) T> {}
          new Local<String>(); // expect: concept.unsatisfied
        }
        """);
  }

  @Test
  void oneMistakeGivesOneDiagnostic() {
    Uses.assertFindings(
        """
        record Holder(Cache<byte[]> cache) {} // expect: concept.unsatisfied
        record Compact(Cache<byte[]> cache) { // expect: concept.unsatisfied
          Compact {}
        }
        Cache<byte[]> field; // expect: concept.unsatisfied
        Cache<byte[]> make() { // expect: concept.unsatisfied
          field = new Cache<>();
          return new Cache<>();
        }
        void use(List<Cache<byte[]>> caches) { // expect: concept.unsatisfied
          Cache<byte[]> diamond = new Cache<>(); // expect: concept.unsatisfied
          Cache<byte[]> twice = new Cache<byte[]>(); // expect: concept.unsatisfied
          var inferred = new Cache<byte[]>(); // expect: concept.unsatisfied
          var copy = diamond;
          for (var each : caches) {}
          caches.forEach(each -> {});
          Supplier<Cache<byte[]>> supplier = Cache::new; // expect: concept.unsatisfied
          new Holder(null).cache();
        }
        """);
  }

  @Test
  void theFirstMistakeDoesNotHideTheNext() {
    Uses.assertFindings(
        """
        int sum = size(1) // expect: concept.unsatisfied
            + size(1); // expect: concept.unsatisfied
        Map<Cache<byte[]>, // expect: concept.unsatisfied
            Shelf<String>> both; // expect: concept.unsatisfied
        @SuppressWarnings("precept:concept") Shelf<String> silenced;
        """);
  }

  @Test
  void malformedConstraintsAreReportedOnceAtTheAnnotation() {
    Uses.assertFindings(
        """
        <@Requires T> void empty(T item) { size(item); } // expect: concept.definition
        <@Requires(int.class) T> void primitive(T item) {} // expect: concept.definition
        <@Requires(anyOf = {String.class, void.class}) T> void nothing() {} // expect: concept.definition
        <@Requires(value = Indexable.class, with = "X") T> void unknown() {} // expect: concept.definition
        <@Requires(value = Indexable.class, with = {"T", "T"}) T> void tooMany() {} // expect: concept.definition
        <@Requires(value = Sized.class, with = "T") T> void needless() {} // expect: concept.definition
        <@Requires(Sized.class)
            @Requires({}) T> void second() {} // expect: concept.definition
        <@TotallyOrdered("id") T> void keys() {} // expect: concept.definition
        static class Named<@WeaklyOrdered(name = "ByName", of = String.class) T> {} // expect: concept.definition
        static class Outer<E> {
          static <@Requires(value = Indexable.class, with = "E") T> void outOfScope() {} // expect: concept.definition
        }
        <@Requires(int[].class) T> void array(T item) {}
        void use() { empty(1); primitive(1); array(new int[0]); }
        """);
  }

  @Test
  void aGeneratedOrderOfAConstrainedTypeDrawsNothing() {
    Uses.assertFindings(
        """
        @TotallyOrdered
        record Box<@TotallyOrdered T extends Comparable<T>>(T value) implements Use_BoxOrdering.Natural<T> {}
        Box<String> fine;
        Box<BigDecimal> weak; // expect: concept.unsatisfied
        """);
  }

  @Test
  void selfReferenceEndsWithAnAnswer() {
    Uses.assertFindings(
        """
        @Concept interface Tree<@Requires(Tree.class) C> { C child(); }
        record Node(Node child) {}
        record Stump(String child) {}
        record Growing<T>() { public Growing<Growing<T>> child() { return null; } }
        static class Chain<T extends Chain<T>> { public T add(T other) { return other; } }
        static <@Requires(Tree.class) T> void walk(T tree) {}
        <T extends Chain<T>> void use(T link, Chain<?> any, Enum<?> constant) {
          walk(new Node(null));
          walk(new Growing<String>());
          walk(new Stump("")); // expect: concept.unsatisfied
          plus(link, link);
          size(any); // expect: concept.unsatisfied
          size(constant); // expect: concept.unsatisfied
        }
        """);
  }

  @Test
  void aHundredLevelsEndWithAnAnswer() {
    StringBuilder concepts = new StringBuilder("@Concept interface C0 { int size(); }\n");
    for (int level = 1; level <= 100; level++) {
      concepts.append("@Concept interface C%d extends C%d {}\n".formatted(level, level - 1));
    }
    UnaryOperator<String> nested = type -> "List<".repeat(100) + type + ">".repeat(100);
    Uses.assertFindings(
        concepts
            + """
        <@Requires(C0.class) T> void low(T item) { high(item); } // expect: concept.undeclared
        <@Requires(C100.class) T> void high(T item) { low(item); }
        %s deep; // expect: concept.unsatisfied
        void use(%s texts, %s arrays) {
          high(texts);
          key(texts);
          key(arrays); // expect: concept.unsatisfied
        }
        """
                .formatted(
                    nested.apply("Cache<int[]>"), nested.apply("String"), nested.apply("int[]")));
  }
}

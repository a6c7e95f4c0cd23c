package dev.precept.processor.concept.use;

import org.junit.jupiter.api.Test;

class TypeVariablesTest {
  @Test
  void aVariableHasWhatItDeclaresAndWhatThatRefines() {
    Uses.assertFindings(
        """
        <T> void nothing(T item) { size(item); } // expect: concept.undeclared
        <@Requires(Stack.class) T> void refined(T item) { size(item); }
        <@Requires(Sized.class) T> void coarse(T item) { refined(item); } // expect: concept.undeclared
        <@Requires(Sized.class) T, U extends T> void through(U item) { size(item); }
        <T extends Collection<?>> void bound(T item) { size(item); }
        <@Requires(Collection.class) T> void subtype(T item) { size(item); }
        <@Requires(Addable.class) T> T self(T a) { return plus(a, a); }
        <@Requires(Addable.class) T, U extends T> void narrower(U a) { Lib.<U>plus(a, a); } // expect: concept.undeclared
        <@Requires(BigInteger.class) T> void inherited(T a) { plus(a, a); } // expect: concept.undeclared
        class Passes<@Requires(Sized.class) T> extends Shelf<T> {}
        class Forgets<T> extends Shelf<T> {} // expect: concept.undeclared
        """);
  }

  @Test
  void everyAlternativeMustImplyTheConstraint() {
    Uses.assertFindings(
        """
        <@Requires(anyOf = {Integer.class, String.class}) T> void narrower(T item) { put(item); strict(item); }
        <@Requires(anyOf = {Boolean.class, String.class}) T> void wider(T item) { put(item); } // expect: concept.undeclared
        <@Requires(anyOf = {Stack.class, Map.class}) T> void eachIsSized(T item) { size(item); }
        <@Requires(anyOf = {Stack.class, Thread.class}) T> void oneIsNot(T item) { size(item); } // expect: concept.undeclared
        <T extends Number> void bound(T item) { put(item); }
        """);
  }

  @Test
  void associatedTypesMustAgree() {
    Uses.assertFindings(
        """
        <@Requires(value = Indexable.class, with = "A") T, A, B> void tied(T items) {
          A same = first(items);
          Object wider = first(items);
          B other = first(items); // expect: concept.undeclared
        }
        <@Requires(Indexable.class) T> void open(T items) {
          first(items);
          String text = first(items); // expect: concept.undeclared
        }
        @Concept interface Texts extends Indexable<String> {}
        <@Requires(Texts.class) T> String fixed(T items) { return first(items); }
        """);
  }

  @Test
  void totalImpliesTheOtherOrderings() {
    Uses.assertFindings(
        """
        <@TotallyOrdered T> void all(T item) { weak(item); key(item); key(List.of(item)); }
        <@WeaklyOrdered T> void notTotal(T item) { strict(item); } // expect: concept.undeclared
        <@WeaklyOrdered T> void noEquality(T item) { key(item); } // expect: concept.undeclared
        <T> void element(List<T> items) { key(items); } // expect: concept.undeclared
        <T extends Comparable<? super T>> void comparable(T item) {
          weak(item);
          strict(item); // expect: concept.undeclared
          key(item); // expect: concept.undeclared
        }
        <T extends Enum<T>> void constant(T item) { strict(item); key(item); }
        <T extends Set<String>> void set(T item) { key(item); }
        @TotallyOrdered record Box<T extends Comparable<T>>(T value) implements Use_BoxOrdering.Natural<T> {}
        <T extends Comparable<T>> void boxed(Box<T> box) { strict(box); } // expect: concept.undeclared
        <@TotallyOrdered T extends Comparable<T>> void boxedTotal(Box<T> box) { strict(box); }
        """);
  }

  @Test
  void aCaptureHasItsBoundsAndItsOwnParametersConstraints() {
    Uses.assertFindings(
        """
        static <@Requires(Sized.class) T> Shelf<T> shelve(T item) { return null; }
        static <@Requires(Sized.class) T> void open(Shelf<T> shelf) {}
        <T> void use(Shelf<?> shelf, List<?> any, List<? extends BitSet> sets, List<? extends T> some) {
          open(shelf);
          Consumer<Shelf<?>> opener = Use::open;
          total(shelf.items());
          size(shelf.top());
          size(shelf.top);
          shelf.items().forEach(item -> size(item));
          shelf.items().stream().mapToInt(Lib::size);
          total(sets);
          total(any); // expect: concept.unsatisfied
          size(any.get(0)); // expect: concept.unsatisfied
          total(some); // expect: concept.undeclared
          key(shelf.top()); // expect: concept.unsatisfied
          shelve(shelf.top()); // expect: concept.unsatisfied
        }
        """);
  }

  @Test
  void anOverrideInheritsConstraintsAndMayNotAddAny() {
    Uses.assertFindings(
        """
        interface Counter { <@Requires(Stack.class) T> int count(T item); }
        interface Lax { <T> int count(T item); }
        static class Silent implements Counter { public <U> int count(U item) { return size(item); } }
        static class Deeper extends Silent { public <V> int count(V item) { return super.count(item); } }
        static class Weaker implements Counter { public <@Requires(Sized.class) U> int count(U item) { return 0; } }
        static class Stronger implements Counter {
          public <@Requires(Stack.class) @TotallyOrdered U> int count(U item) { return 0; } // expect: concept.override
        }
        static class Both implements Counter, Lax {
          public <U> int count(U item) { return size(item); } // expect: concept.undeclared
        }
        static class Borrowed extends Weaker implements Lax {} // expect: concept.override
        record OnlySized(int size) {}
        void use() {
          new Deeper().count(new BitSet());
          new Deeper().count(1); // expect: concept.unsatisfied
          new Weaker().count(new OnlySized(1));
          Counter reference = Lib::size;
          Lax tooLax = Lib::size; // expect: concept.undeclared
        }
        """);
  }
}

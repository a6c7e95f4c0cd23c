package dev.precept.processor.concept.use;

import dev.precept.processor.testing.Compiled;
import dev.precept.processor.testing.Program;

/** Compiles members of a class beside a small library of constrained code. */
final class Uses {
  static final String LIBRARY =
      """
      class Lib {
        @Concept interface Sized { int size(); }
        @Concept interface Stack extends Sized { void clear(); }
        @Concept interface Addable<@Self T> { T add(T other); }
        @Concept interface Indexable<E> { E get(int index); }
        static <@Requires(Sized.class) T> int size(T item) { return 0; }
        static <@Requires(Sized.class) T> int total(List<T> items) { return 0; }
        static <@Requires(Addable.class) T> T plus(T a, T b) { return a; }
        static <@Requires(value = Indexable.class, with = "E") T, E> E first(T items) { return null; }
        static <@Requires(anyOf = {String.class, Number.class}) T> void put(T value) {}
        static <@EqualityComparable T> void key(T value) {}
        static <@WeaklyOrdered T> void weak(T value) {}
        static <@TotallyOrdered T> void strict(T value) {}
        static class Cache<@EqualityComparable K> { class Entry {} }
        static class Shelf<@Requires(Sized.class) T> {
          T top;
          Shelf() {}
          Shelf(T item) {}
          T top() { return top; }
          List<T> items() { return null; }
        }
      }
      """;

  private Uses() {}

  static Compiled assertFindings(String members) {
    return Program.assertFindings(
        LIBRARY, "import java.math.*;\nclass Use extends Lib {\n" + members + "}");
  }
}

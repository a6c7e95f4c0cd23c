package dev.precept.processor.concept.write;

import static dev.precept.processor.concept.write.OpsTest.run;

import org.junit.jupiter.api.Test;

/** Calls in which the type at hand is narrower than the one that the concept names. */
class NarrowedTypesTest {
  @Test
  void anOverloadThatASubclassAddsDoesNotTakeTheCall() {
    run(
        """
        @Concept interface Sink<E> { String put(E item); }
        static class Log { public String put(String line) { return "text"; } }
        static class Counting extends Log { public String put(Integer count) { return "number"; } }
        interface Lines { String put(String line); }
        record Both() implements Lines {
          public String put(Double weight) { return "number"; }
          @Override public String put(String line) { return "line"; }
        }""",
        """
        Log log = new Counting();
        Lines lines = new Both();
        String seen = Main_SinkOps.put(log, "a") + " " + Main_SinkOps.put(lines, "a");
        if (!seen.equals("text line")) throw new AssertionError(seen);""");
  }

  @Test
  void anArrayOfAnAssociatedTypeMeetsAnArrayOfItsArgument() {
    run(
        """
        @Concept interface Batch<E> { int addAll(E[] items); }
        record Names() {
          public int addAll(String... names) { return names.length; }
          public int addAll(int[] ids) { return -1; }
          public int addAll(String name) { return -1; }
        }
        @Models(Batch.class) record Tags() { public int addAll(String[] tags) { return 10; } }""",
        """
        String[] two = {"a", "b"};
        Batch<String> tags = new Main_TagsAsMain_Batch(new Tags());
        int sum = Main_BatchOps.addAll(new Names(), two) + Main_BatchOps.addAll(new Tags(), two) + tags.addAll(two);
        if (sum != 22) throw new AssertionError(sum);""");
  }

  @Test
  void anAssociatedExceptionThatIsLeftOpenStandsForItsBound() {
    run(
        """
        @Concept interface Source<X extends Exception> { int read() throws X; }
        @Models(Source.class) record Disk() { public int read() throws java.io.IOException { return 7; } }""",
        """
        Source<Exception> source = new Main_DiskAsMain_Source(new Disk());
        int sum = source.read() + Main_SourceOps.<Disk, java.io.IOException>read(new Disk());
        if (sum != 14) throw new AssertionError(sum);""");
  }

  @Test
  void anAxiomGetsTheSatisfyingClassWhenAllSamplesAreOfOneSubtype() {
    run(
        """
        @Concept interface Monoid<@Self T> {
          T add(T other);
          @Static T zero();
          @Axiom static <@Requires(Monoid.class) T> boolean identity(Class<T> type, T a) {
            return Main_MonoidOps.add(a, Main_MonoidOps.zero(type)).equals(a);
          }
        }
        interface Vector {
          int x();
          default Vector add(Vector other) { return new Point(x() + other.x()); }
          static Vector zero() { return new Point(0); }
        }
        record Point(int x) implements Vector {}""",
        """
        List<Vector> samples = List.of(new Point(1), new Point(2));
        dev.precept.law.Laws.check(Main_MonoidOps.<Vector>laws(), samples);""");
  }

  @Test
  void anAdaptedValueGetsTheStaticOperationsOfItsOwnClass() {
    run(
        """
        @Concept interface Clearable<@Self T> {
          @Static T empty();
          default T cleared() { return empty(); }
        }
        static class Shape { public static Shape empty() { return new Shape(); } }
        static class Square extends Shape { public static Square empty() { return new Square(); } }
        static class Blob extends Shape {}""",
        """
        Square square = Main_ClearableOps.cleared(new Square());
        assert square.getClass() == Square.class;
        assert Main_ClearableOps.adapt(square).empty().getClass() == Square.class;
        assert Main_ClearableOps.<Shape>cleared(new Blob()).getClass() == Shape.class;""");
  }
}

package dev.precept.processor.concept.use;

import static com.google.common.truth.Truth.assertThat;
import static com.google.testing.compile.CompilationSubject.assertThat;
import static dev.precept.processor.testing.Program.assertFindings;

import dev.precept.processor.testing.Compiled;
import dev.precept.processor.testing.Program;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the compiler makes of code that uses the runtime's ranges. */
class RangeTypesTest {
  private static String using(String statements) {
    return """
        import dev.precept.range.*;
        class Use {
          record Point(int x, int y) {}
          void use(MutableRange<Point> points, IndexedRange<Point> fixed) {
        """
        + statements
        + "\n}}";
  }

  @Test
  void aViewThatCannotBeWrittenCannotBeSorted() {
    for (String view :
        List.of("filter(p -> true)", "map(p -> p)", "chain(fixed)", "zip(fixed)", "enumerate()")) {
      var compilation =
          Program.of(using("points." + view + ".sortBy(p -> 0);")).compile().compilation();
      assertThat(compilation).hadErrorCount(1);
      assertThat(compilation)
          .hadErrorContainingMatch("cannot find symbol\\s+symbol: +method sortBy");
    }
  }

  @Test
  void everyOtherViewCan() {
    assertFindings(
        using(
            "points.slice(0, 4).stride(2).reverse().take(2).drop(1).chain(points).equalRange(0, Point::x).zip(points).sortBy(pair -> pair.first().y());"));
  }

  @Test
  void aKeyWithNoOrderNeedsAComparator() {
    assertFindings(
        using(
            """
            points.sortBy(p -> p); // expect: concept.unsatisfied
            points.zip(points).sortBy(Pair::first); // expect: concept.unsatisfied
            points.nthElement(0, p -> new int[0]); // expect: concept.unsatisfied
            points.filter(p -> true).minBy(p -> p); // expect: concept.unsatisfied
            fixed.maxBy(p -> List.of(p.x())); // expect: concept.unsatisfied
            fixed.lowerBound(new Point(0, 0), p -> p); // expect: concept.unsatisfied
            fixed.upperBound(new Point(0, 0), p -> p); // expect: concept.unsatisfied
            points.equalRange(new Point(0, 0), p -> p); // expect: concept.unsatisfied
            points.sortBy(p -> p, Comparator.comparing(Point::x));
            """));
  }

  @Test
  void whatIsSoughtMustBeOfTheKeysType() {
    assertFindings(
        using(
            """
            fixed.lowerBound(42, Point::x);
            fixed.lowerBound(42L, Point::x); // expect: concept.unsatisfied
            fixed.upperBound("42", Point::x); // expect: concept.unsatisfied
            """));
  }

  @Test
  void aTypeOfYourOwnJoinsThroughModels() {
    Compiled compiled =
        Program.of(
                """
                import dev.precept.range.*;
                class Main {
                  static Object run() {
                    Bytes bytes = new Bytes(new byte[] {3, 1, 2});
                    new BytesAsMutableRange(bytes).sortBy(b -> -b);
                    return new BytesAsMutableRange(bytes).zip(new RepeatAsIndexedRange<>(new Repeat<>("x", 2))).map(p -> p.second() + p.first()).toList();
                  }
                }
                @Models(MutableRange.class)
                record Bytes(byte[] all) {
                  public int size() { return all.length; }
                  public byte get(int index) { return all[index]; }
                  public void set(int index, byte value) { all[index] = value; }
                }
                @Models(IndexedRange.class)
                record Repeat<E>(E value, int size) {
                  public E get(int index) { return value; }
                }
                """)
            .assertFindings();
    assertThat(compiled.call("Main", "run")).isEqualTo(List.of("x3", "x2"));
  }

  @Test
  void aTypeThatCannotBeWrittenIsNoMutableRange() {
    assertFindings(
        """
        @Models(dev.precept.range.MutableRange.class) // expect: concept.unsatisfied
        record Zeros(int size) {
          public int get(int index) { return 0; }
        }
        """);
  }
}

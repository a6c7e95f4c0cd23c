package dev.precept.law;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class LawsTest {
  record Parcel(String code, double kilos) {}

  record Card(int rank, char suit) implements Comparable<Card> {
    @Override
    public int compareTo(Card other) {
      return Integer.compare(rank, other.rank);
    }
  }

  record Login(String name) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Login that && name.equalsIgnoreCase(that.name);
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }
  }

  enum Sign {
    PLUS {},
    MINUS {}
  }

  interface Figure {
    int side();
  }

  record Square(int side) implements Figure {}

  record Triangle(int side) implements Figure {}

  @TestFactory
  Stream<DynamicTest> eachLawIsATestOfItsOwn() {
    return Laws.totalOrder(String::compareTo).stream()
        .map(law -> dynamicTest(law.name(), () -> law.check(Samples.of(String.class))));
  }

  @Test
  void toleranceIsNotTransitive() {
    Comparator<Parcel> byWeight =
        (a, b) -> Math.abs(a.kilos - b.kilos) < 0.5 ? 0 : Double.compare(a.kilos, b.kilos);
    assertThat(failure(() -> Laws.check(Laws.order(byWeight), Samples.of(Parcel.class))))
        .startsWith("the law \"ties are transitive\" fails for\n    a = Parcel[");
  }

  @Test
  void subtractionOverflows() {
    assertThat(
            failure(() -> Laws.check(Laws.<Integer>order((a, b) -> a - b), Samples.of(int.class))))
        .endsWith("a = -1\n    b = 2147483647");
  }

  @Test
  void weakOrderIsNotTotal() {
    Laws.check(Laws.order(Card::compareTo), Samples.of(Card.class));
    assertThat(failure(() -> Laws.check(Laws.totalOrder(Card::compareTo), Samples.of(Card.class))))
        .contains("only equal values tie");
  }

  @Test
  void hashCodeMustAgreeWithEquals() {
    Laws.check(Laws.equality(), Samples.of(Parcel.class));
    assertThat(failure(() -> Laws.check(Laws.equality(), Samples.of(Login.class))))
        .isEqualTo(
            """
            the law "equal values have one hash code" fails for
                a = Login[name=A]
                b = Login[name=a]\
            """);
  }

  @Test
  void failureShowsTheSmallestValuesWhateverTheirOrder() {
    Law<Integer> small = Laws.axiom("small", 2, (type, xs) -> xs.get(0) + xs.get(1) < 10);
    assertThat(failure(() -> small.check(List.of(900, 40, 7, 3, 1)))).endsWith("a = 3\n    b = 7");
  }

  @Test
  void everyTupleIsTriedOnce() {
    for (int arity = 0; arity <= 4; arity++) {
      List<List<Integer>> seen = new ArrayList<>();
      Laws.<Integer>axiom("any", arity, (type, xs) -> seen.add(xs)).check(List.of(1, 2, 3));
      assertThat(seen).containsNoDuplicates();
      assertThat(seen).hasSize((int) Math.pow(3, arity));
    }
  }

  @Test
  void lawThatThrowsFailsWithTheCause() {
    Law<int[]> law = Laws.axiom("second", 1, (type, xs) -> xs.get(0)[1] > 0);
    AssertionError error = assertThrows(AssertionError.class, () -> law.check(List.of(new int[1])));
    assertThat(error).hasCauseThat().isInstanceOf(ArrayIndexOutOfBoundsException.class);
    assertThat(error).hasMessageThat().endsWith("a = [0]");
  }

  @Test
  void anAssumptionSkipsValuesButNotAllOfThem() {
    Law<Integer> halves =
        Laws.axiom(
            "halves",
            1,
            (type, xs) -> {
              Laws.assume(xs.get(0) % 2 == 0);
              return xs.get(0) / 2 < 5;
            });
    halves.check(List.of(2, 11));
    assertThat(assertThrows(AssertionError.class, () -> halves.check(List.of(11, 12))))
        .hasMessageThat()
        .endsWith("a = 12");
    assertThat(assertThrows(AssertionError.class, () -> halves.check(List.of(1, 11))))
        .hasMessageThat()
        .contains("skipped all");
  }

  @Test
  void axiomGetsTheTypeThatTheSamplesShare() {
    List<Class<?>> seen = new ArrayList<>();
    Law<Object> law = Laws.axiom("any", 0, (type, xs) -> seen.add(type));
    law.check(List.of(Sign.PLUS));
    law.check(List.of(1, 2L));
    law.check(List.of(new Square(1), new Triangle(1)));
    law.check(List.<Figure>of(() -> 1));
    law.check(Object.class, List.of("a"));
    assertThat(seen)
        .containsExactly(Sign.class, Number.class, Figure.class, Figure.class, Object.class)
        .inOrder();
  }

  @Test
  void checkingNothingIsAnError() {
    assertThat(refusal(() -> Laws.check(Laws.equality(), Set.of()))).contains("no samples");
    assertThat(refusal(() -> Laws.check(List.of(), List.of(1)))).contains("no laws");
    assertThat(refusal(() -> Laws.check(Laws.equality(), Stream.of(1, null).toList())))
        .contains("a sample is null");
  }

  @Test
  void tooManyTuplesAreRefused() {
    List<Integer> many = IntStream.range(0, 272).boxed().toList();
    assertThat(refusal(() -> Laws.check(Laws.equality(), many))).endsWith("at most 271 samples");
  }

  private static String failure(Runnable check) {
    return assertThrows(AssertionError.class, check::run).getMessage();
  }

  static String refusal(Runnable check) {
    return assertThrows(IllegalArgumentException.class, check::run).getMessage();
  }
}

package dev.precept.range;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class RangesTest {
  private static void assertRefused(
      Class<? extends Throwable> kind, String values, Executable use) {
    assertThat(assertThrows(kind, use)).hasMessageThat().containsMatch(values);
  }

  @Test
  void parallelArraysOfEveryKindSortTogether() {
    int[] ranks = {3, 1, 2};
    long[] ids = {30, 10, 20};
    double[] prices = {0.3, 0.1, 0.2};
    List<String> names = new ArrayList<>(Arrays.asList("c", null, "b", "spare"));
    Ranges.of(ranks)
        .zip(Ranges.of(ids).zip(Ranges.of(prices).zip(Ranges.of(names))))
        .sortBy(Pair::first);
    assertThat(ranks).isEqualTo(new int[] {1, 2, 3});
    assertThat(ids).isEqualTo(new long[] {10, 20, 30});
    assertThat(prices).isEqualTo(new double[] {0.1, 0.2, 0.3});
    assertThat(names).containsExactly(null, "b", "c", "spare").inOrder();
  }

  @Test
  void aSourceThatRefusesAWriteLosesNoElement() {
    int[] ranks = {3, 1, 2};
    assertThrows(
        UnsupportedOperationException.class,
        () -> Ranges.of(ranks).zip(Ranges.of(List.of("c", "a", "b"))).sortBy(Pair::first));
    Integer[] boxed = {9, null};
    MutableRange<Integer> mixed = Ranges.of(boxed).chain(Ranges.of(ranks));
    assertThrows(
        NullPointerException.class,
        () -> mixed.sort(Comparator.nullsLast(Comparator.naturalOrder())));
    assertThrows(NullPointerException.class, () -> mixed.swap(1, 2));
    assertThat(mixed.toList()).containsExactly(9, null, 3, 1, 2).inOrder();
  }

  @Test
  @SuppressWarnings("JdkObsolete") // A LinkedList is the bad input.
  void aBadIndexStepOrSizeIsRefusedAtOnceWithItsValues() {
    MutableRange<Integer> five = Ranges.of(new int[5]);
    assertRefused(IndexOutOfBoundsException.class, "3.*3", () -> five.stride(2).set(3, 0));
    assertRefused(IndexOutOfBoundsException.class, "10.*10", () -> five.chain(five).get(10));
    assertRefused(IndexOutOfBoundsException.class, "7.*5", () -> five.swap(0, 7));
    assertRefused(IndexOutOfBoundsException.class, "2, 6.*5", () -> five.slice(2, 6));
    assertRefused(IndexOutOfBoundsException.class, "3, 2.*5", () -> five.slice(3, 2));
    assertRefused(IndexOutOfBoundsException.class, "5.*5", () -> five.nthElement(5, n -> n));
    assertRefused(IndexOutOfBoundsException.class, "-1.*5", () -> five.rotate(-1));
    assertRefused(IllegalArgumentException.class, "step is 0", () -> five.stride(0));
    assertRefused(IllegalArgumentException.class, "count is -1", () -> five.take(-1));
    assertRefused(
        IllegalArgumentException.class, "count is -2", () -> five.filter(n -> true).drop(-2));
    assertRefused(IllegalArgumentException.class, "iota\\(3, 2\\)", () -> Ranges.iota(3, 2));
    assertRefused(
        IllegalArgumentException.class,
        "2147483648 elements",
        () -> Ranges.iota(-1, Integer.MAX_VALUE));
    assertRefused(
        IllegalArgumentException.class,
        "2147483647 and 5",
        () -> Ranges.iota(0, Integer.MAX_VALUE).chain(five));
    assertRefused(
        IllegalArgumentException.class,
        "LinkedList.*Ranges.forward",
        () -> Ranges.of(new LinkedList<>()));
  }

  @Test
  void theLargestRangesOverflowNothing() {
    IndexedRange<Integer> all = Ranges.iota(0, Integer.MAX_VALUE);
    assertThat(all.stride(Integer.MAX_VALUE - 1).toList())
        .containsExactly(0, Integer.MAX_VALUE - 1);
    assertThat(all.drop(Integer.MAX_VALUE).drop(Integer.MAX_VALUE).size()).isEqualTo(0);
    assertThat(all.drop(1).drop(1).size()).isEqualTo(Integer.MAX_VALUE - 2);
    assertThat(all.reverse().enumerate().get(0)).isEqualTo(new Pair<>(0, Integer.MAX_VALUE - 1));
    assertThat(all.lowerBound(Integer.MAX_VALUE - 1, n -> n)).isEqualTo(Integer.MAX_VALUE - 1);
  }

  @Test
  void viewsReadNothingUntilAskedAndNoMoreThanTheyNeed() {
    List<Integer> read = new ArrayList<>();
    Range<Integer> endless = Ranges.forward(() -> Stream.iterate(0, n -> n + 1).iterator());
    Range<Integer> view = endless.filter(read::add).filter(n -> n % 2 == 1).take(2);
    assertThat(read).isEmpty();
    assertThat(view.toList()).containsExactly(1, 3);
    assertThat(read).containsExactly(0, 1, 2, 3);
    assertThat(endless.find(n -> n > 4)).hasValue(5);
  }

  @Test
  void aViewFollowsAListThatGrows() {
    List<String> names = new ArrayList<>(List.of("a", "b"));
    IndexedRange<String> view = Ranges.of(names).drop(1).reverse();
    names.add("c");
    assertThat(view.toList()).containsExactly("c", "b").inOrder();
  }

  @Test
  void droppingAndChainingInALoopStayFlat() {
    IndexedRange<Integer> rest = Ranges.iota(0, 100_001);
    for (int i = 0; i < 100_000; i++) {
      rest = rest.drop(1);
    }
    for (int i = 0; i < 10_000; i++) {
      rest = rest.chain(Ranges.iota(i, i + 1));
    }
    assertThat(rest.get(0)).isEqualTo(100_000);
    assertThat(rest.reverse().get(0)).isEqualTo(9_999);
  }

  @Test
  void aNullThatIsFoundIsNotTakenForNothing() {
    assertRefused(
        NullPointerException.class,
        "is null",
        () -> Ranges.of(new String[1]).find(Objects::isNull));
  }

  @Test
  void nthElementComparesEachElementOnlyAFewTimes() {
    int size = 100_000;
    List<IntUnaryOperator> shapes =
        List.of(
            i -> i,
            i -> -i,
            i -> 0,
            i -> Math.min(i, size - i),
            i -> i % 2,
            i -> i % 1000,
            i -> i * 0x9E3779B1);
    for (IntUnaryOperator shape : shapes) {
      for (int index : new int[] {0, size / 2, size - 1}) {
        int[] comparisons = {0};
        Ranges.of(IntStream.range(0, size).map(shape).toArray())
            .nthElement(
                index,
                n -> n,
                (Integer a, Integer b) -> {
                  comparisons[0]++;
                  return a.compareTo(b);
                });
        assertThat(comparisons[0]).isLessThan(5 * size);
      }
    }
  }

  @Test
  void nthElementEndsAndKeepsEveryElementUnderABrokenOrder() {
    for (int answer : new int[] {-1, 1}) {
      int[] numbers = IntStream.range(0, 100_000).toArray();
      long[] comparisons = {0};
      Ranges.of(numbers)
          .nthElement(
              50_000,
              n -> n,
              (unusedA, unusedB) -> {
                comparisons[0]++;
                return answer;
              });
      assertThat(comparisons[0]).isLessThan(40L * numbers.length);
      assertThat(Arrays.stream(numbers).sorted().toArray())
          .isEqualTo(IntStream.range(0, 100_000).toArray());
    }
  }
}

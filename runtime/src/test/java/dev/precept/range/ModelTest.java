package dev.precept.range;

import static com.google.common.truth.Truth.assertThat;
import static java.util.Comparator.comparing;
import static java.util.Comparator.reverseOrder;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Compares random stacks of views, and every algorithm on them, with plain lists. */
class ModelTest {
  // Many elements share a key, so that stability and ties are tested.
  private static int key(int n) {
    return Math.floorMod(n, 10);
  }

  private final RandomGenerator random = new SplittableRandom(20261221);

  private void forAll(boolean mutable, Consumer<Sample> property) {
    for (int run = 0; run < 1500; run++) {
      Sample sample = Sample.of(random, mutable);
      try {
        property.accept(sample);
      } catch (AssertionError | RuntimeException failure) {
        throw new AssertionError(sample.recipe(), failure);
      }
    }
  }

  /** Does the same to view and model, and compares the whole store, inside the view and out. */
  private void writesLike(BiConsumer<MutableRange<Integer>, List<Integer>> both) {
    forAll(
        true,
        sample -> {
          List<Integer> expected = new ArrayList<>(sample.store());
          List<Integer> model = new ArrayList<>(sample.values());
          both.accept(sample.mutable(), model);
          for (int i = 0; i < model.size(); i++) {
            expected.set(sample.places().get(i), model.get(i));
          }
          assertThat(sample.store()).isEqualTo(expected);
        });
  }

  @Test
  void everyWayOfReadingShowsTheSameElements() {
    forAll(
        false,
        sample -> {
          Range<Integer> view = sample.view();
          List<Integer> iterated = new ArrayList<>();
          view.forEach(iterated::add);
          List<Integer> copied = new ArrayList<>();
          view.copyTo(copied::add);
          assertThat(
                  List.of(
                      iterated,
                      copied,
                      view.toList(),
                      view.stream().toList(),
                      view.stream().parallel().toList()))
              .isEqualTo(Collections.nCopies(5, sample.values()));
          assertThat(view.count()).isEqualTo(sample.values().size());
          assertThat(view.fold(1, (hash, n) -> 31 * hash + n))
              .isEqualTo(sample.values().hashCode());
          assertThat(view instanceof MutableRange).isEqualTo(sample.places() != null);
          if (view instanceof IndexedRange<Integer> indexed) {
            assertThat(indexed.asList()).isEqualTo(sample.values());
            assertThrows(IndexOutOfBoundsException.class, () -> indexed.get(-1));
            assertThrows(IndexOutOfBoundsException.class, () -> indexed.get(indexed.size()));
          }
        });
  }

  @Test
  void findAndTheExtremesTakeTheFirstThatFits() {
    forAll(
        false,
        sample -> {
          List<Integer> values = sample.values();
          Optional<Integer> least = values.stream().sorted(comparing(ModelTest::key)).findFirst();
          Optional<Integer> greatest =
              values.stream().sorted(comparing(ModelTest::key, reverseOrder())).findFirst();
          assertThat(sample.view().find(n -> n % 7 == 0))
              .isEqualTo(values.stream().filter(n -> n % 7 == 0).findFirst());
          assertThat(sample.view().minBy(ModelTest::key)).isEqualTo(least);
          assertThat(sample.view().maxBy(ModelTest::key)).isEqualTo(greatest);
          assertThat(sample.view().minBy(ModelTest::key, reverseOrder())).isEqualTo(greatest);
          assertThat(sample.view().maxBy(ModelTest::key, reverseOrder())).isEqualTo(least);
        });
  }

  @Test
  void sortsAreStableAndSearchesThenAgreeWithCounting() {
    writesLike(
        (range, model) -> {
          int sought = random.nextInt(-1, 11);
          long below = model.stream().map(ModelTest::key).filter(key -> key < sought).count();
          long above = model.stream().map(ModelTest::key).filter(key -> key > sought).count();
          List<Integer> ties = model.stream().filter(n -> key(n) == sought).toList();

          range.sortBy(ModelTest::key);
          assertThat(range.lowerBound(sought, ModelTest::key)).isEqualTo(below);
          assertThat(range.upperBound(sought, ModelTest::key)).isEqualTo(model.size() - above);
          assertThat(range.equalRange(sought, ModelTest::key).toList()).isEqualTo(ties);
          assertThat(range.map(n -> n).equalRange(sought, ModelTest::key).toList()).isEqualTo(ties);

          range.sortBy(ModelTest::key, reverseOrder());
          assertThat(range.lowerBound(sought, ModelTest::key, reverseOrder())).isEqualTo(above);
          assertThat(range.equalRange(sought, ModelTest::key, reverseOrder()).toList())
              .isEqualTo(ties);
          model.sort(comparing(ModelTest::key, reverseOrder()));
        });
    writesLike(
        (range, model) -> {
          range.sort(comparing(ModelTest::key));
          model.sort(comparing(ModelTest::key));
        });
  }

  @Test
  void nthElementSplitsTheRangeAndKeepsItsElements() {
    writesLike(
        (range, model) -> {
          if (!model.isEmpty()) {
            int index = random.nextInt(model.size());
            Function<Integer, Integer> key = random.nextBoolean() ? ModelTest::key : n -> n;
            int nth = key.apply(range.nthElement(index, key));
            assertThat(nth).isEqualTo(model.stream().map(key).sorted().toList().get(index));
            assertThat(range.take(index + 1).map(key).find(it -> it > nth)).isEmpty();
            assertThat(range.drop(index).map(key).find(it -> it < nth)).isEmpty();
            assertThat(range.toList()).containsExactlyElementsIn(model);
            Collections.copy(model, range.toList());
          }
        });
  }

  @Test
  void partitionIsStable() {
    writesLike(
        (range, model) -> {
          assertThat(range.partition(n -> n % 2 == 0))
              .isEqualTo(model.stream().filter(n -> n % 2 == 0).count());
          model.sort(comparing(n -> n % 2));
        });
  }

  @Test
  void rotateSetSwapAndFillWriteOnlyWithinTheView() {
    writesLike(
        (range, model) -> {
          int first = random.nextInt(model.size() + 1);
          range.rotate(first);
          IntStream.range(0, first).forEach(unused -> model.add(model.remove(0)));
          range.take(first / 2).fill(-1);
          Collections.fill(model.subList(0, first / 2), -1);
          if (first < model.size()) {
            range.set(first, -2);
            model.set(first, -2);
            range.swap(0, first);
            Collections.swap(model, 0, first);
          }
        });
  }

  @Test
  void aFunctionThatThrowsLeavesTheRangeAsItWas() {
    writesLike(
        (range, model) -> {
          if (model.size() > 1) {
            List<Consumer<Function<Integer, Integer>>> algorithms =
                List.of(
                    range::sortBy,
                    key -> range.nthElement(model.size() / 2, key),
                    key -> range.partition(n -> key.apply(n) < 5));
            for (Consumer<Function<Integer, Integer>> algorithm : algorithms) {
              int[] callsLeft = {random.nextInt(model.size())};
              assertThrows(
                  ArithmeticException.class,
                  () ->
                      algorithm.accept(
                          n -> {
                            if (callsLeft[0]-- == 0) {
                              throw new ArithmeticException();
                            }
                            return key(n);
                          }));
            }
          }
        });
  }
}

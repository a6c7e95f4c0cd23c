package dev.precept.range;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A random stack of views over one array, beside a model of it in plain lists.
 *
 * @param values what the view must show
 * @param places for a mutable view, where in {@code store} each element lives; otherwise null
 */
record Sample(
    Range<Integer> view,
    List<Integer> values,
    List<Integer> places,
    List<Integer> store,
    String recipe) {
  static Sample of(RandomGenerator random, boolean mutable) {
    Integer[] store = random.ints(random.nextInt(120), 0, 1000).boxed().toArray(Integer[]::new);
    MutableRange<Integer> whole =
        random.nextBoolean() ? Ranges.of(store) : Ranges.of(Arrays.asList(store));
    List<Integer> places = IntStream.range(0, store.length).boxed().toList();
    Sample sample =
        new Sample(whole, List.of(store), places, Arrays.asList(store), "of(" + store.length + ")");
    for (int depth = random.nextInt(7); depth > 0; depth--) {
      sample =
          mutable || random.nextBoolean() ? sample.rearranged(random) : sample.weakened(random);
    }
    return sample;
  }

  MutableRange<Integer> mutable() {
    return (MutableRange<Integer>) view;
  }

  private Sample rearranged(RandomGenerator random) {
    int size = values.size();
    int count = random.nextInt(size + 3);
    int kept = Math.min(count, size);
    int from = random.nextInt(kept + 1) / 2;
    int step = 1 + random.nextInt(3);
    int choice = random.nextInt(view instanceof IndexedRange ? 6 : 2);
    if (choice < 2) {
      return choice == 0
          ? picked(view.take(count), "take(" + count + ")", IntStream.range(0, kept))
          : picked(
              view.drop(count / 4), "drop(" + count / 4 + ")", IntStream.range(count / 4, size));
    }
    IndexedRange<Integer> indexed = (IndexedRange<Integer>) view;
    return switch (choice) {
      case 2 ->
          picked(
              indexed.slice(from, kept),
              "slice(" + from + ", " + kept + ")",
              IntStream.range(from, kept));
      case 3 ->
          picked(
              indexed.stride(step),
              "stride(" + step + ")",
              IntStream.range(0, size).filter(i -> i % step == 0));
      case 4 ->
          picked(indexed.reverse(), "reverse()", IntStream.range(0, size).map(i -> size - 1 - i));
      default ->
          picked(
              indexed instanceof MutableRange<Integer> both
                  ? both.drop(kept).chain(both.take(kept))
                  : indexed.drop(kept).chain(indexed.take(kept)),
              "turned(" + kept + ")",
              IntStream.range(0, size).map(i -> (i + kept) % size));
    };
  }

  private Sample picked(Range<Integer> next, String step, IntStream indices) {
    List<Integer> picks = indices.boxed().toList();
    return new Sample(
        next,
        picks.stream().map(values::get).toList(),
        places == null ? null : picks.stream().map(places::get).toList(),
        store,
        recipe + "." + step);
  }

  private Sample weakened(RandomGenerator random) {
    int other = random.nextInt(50);
    IndexedRange<Integer> numbers = Ranges.iota(0, other);
    IndexedRange<Integer> indexed =
        view instanceof IndexedRange<Integer> it && random.nextBoolean() ? it : null;
    return switch (random.nextInt(6)) {
      case 0 -> readOnly(view.map(n -> n * 3 + 1), "map", values.stream().map(n -> n * 3 + 1));
      case 1 ->
          readOnly(view.filter(n -> n % 3 != 0), "filter", values.stream().filter(n -> n % 3 != 0));
      case 2 -> readOnly(Ranges.forward(view), "forward", values.stream());
      case 3 ->
          readOnly(
              indexed == null ? view.chain(numbers) : indexed.chain(numbers),
              "chain(" + other + ")",
              Stream.concat(values.stream(), IntStream.range(0, other).boxed()));
      case 4 ->
          readOnly(
              (indexed == null ? view.zip(numbers) : indexed.zip(numbers))
                  .map(pair -> pair.first() - pair.second()),
              "zip(" + other + ")",
              IntStream.range(0, Math.min(other, values.size())).mapToObj(i -> values.get(i) - i));
      default ->
          readOnly(
              view.enumerate().map(pair -> pair.second() - 2 * pair.first()),
              "enumerate",
              IntStream.range(0, values.size()).mapToObj(i -> values.get(i) - 2 * i));
    };
  }

  private Sample readOnly(Range<Integer> next, String step, Stream<Integer> expected) {
    return new Sample(next, expected.toList(), null, store, recipe + "." + step);
  }
}

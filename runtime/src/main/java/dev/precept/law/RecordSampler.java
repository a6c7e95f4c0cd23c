package dev.precept.law;

import java.lang.reflect.Constructor;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Builds sample records from the samples of their components. A "pick" is an array with the index
 * of the chosen sample for each component.
 */
final class RecordSampler {
  private static final int ATTEMPTS = 10_000;

  /** Leaves a quarter of the samples for random mixtures. */
  private static final int MAX_NEIGHBOURS = Samples.MAX_SAMPLES * 3 / 4;

  private final Class<?> type;
  private final List<List<?>> choices;
  private final Random random = new Random(1);
  private final Set<String> tried = new HashSet<>();
  private final List<Object> samples = new ArrayList<>();
  private final Constructor<?> constructor;
  private @Nullable Throwable rejection;

  RecordSampler(Class<?> type, List<List<?>> choices) {
    this.type = type;
    this.choices = choices;
    try {
      constructor =
          type.getDeclaredConstructor(
              Stream.of(type.getRecordComponents())
                  .map(RecordComponent::getType)
                  .toArray(Class<?>[]::new));
      constructor.setAccessible(true);
    } catch (NoSuchMethodException | InaccessibleObjectException e) {
      throw Samples.cannotBuild(type, "its package is not open to dev.precept.runtime", e);
    }
  }

  List<Object> sample() {
    int[] base = firstAccepted();
    construct(base); // an equal but distinct object
    // Vary one component at a time: comparators mostly go wrong when the other keys are equal.
    for (int choice = 0; choice < Samples.MAX_SAMPLES; choice++) {
      for (int i = 0; i < base.length && samples.size() < MAX_NEIGHBOURS; i++) {
        int[] neighbour = base.clone();
        neighbour[i] = choice % choices.get(i).size();
        add(neighbour);
      }
    }
    // Half of each mixture comes from the base, so that a strict constructor still accepts some.
    for (int attempt = 0; attempt < ATTEMPTS && samples.size() < Samples.MAX_SAMPLES; attempt++) {
      add(pick(i -> random.nextBoolean() ? base[i] : any(i)));
    }
    return samples;
  }

  private int[] firstAccepted() {
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      int rank = attempt;
      // Each type's second value is its plainest one that is neither zero nor empty.
      int[] pick = pick(i -> rank < 2 ? rank : random.nextBoolean() ? 1 : any(i));
      if (add(pick)) {
        return pick;
      }
    }
    throw Samples.cannotBuild(
        type, "its constructor rejected every value tried, as with " + rejection, rejection);
  }

  private int any(int component) {
    return random.nextInt(choices.get(component).size());
  }

  private int[] pick(IntUnaryOperator choice) {
    return IntStream.range(0, choices.size())
        .map(i -> choice.applyAsInt(i) % choices.get(i).size())
        .toArray();
  }

  private boolean add(int[] pick) {
    return tried.add(Arrays.toString(pick)) && construct(pick);
  }

  private boolean construct(int[] pick) {
    Object[] arguments = new Object[pick.length];
    Arrays.setAll(arguments, i -> choices.get(i).get(pick[i]));
    try {
      return samples.add(constructor.newInstance(arguments));
    } catch (InvocationTargetException e) {
      rejection = e.getCause();
      return false;
    } catch (ReflectiveOperationException e) {
      throw Samples.cannotBuild(type, "its constructor cannot be called", e);
    }
  }
}

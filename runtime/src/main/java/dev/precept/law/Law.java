package dev.precept.law;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A named statement that must hold for every tuple of values. Laws come from {@link Laws} and from
 * the generated {@code laws()} of a concept. Each runs alone, so they can be separate tests:
 *
 * <pre>{@code
 * Laws.order(BY_WEIGHT).stream().map(law -> dynamicTest(law.name(), () -> law.check(samples)))
 * }</pre>
 *
 * @param <T> the type of the values
 */
public final class Law<T> {
  private static final int MAX_TUPLES = 20_000_000;

  private final String name;
  private final int arity;
  private final Laws.Body<T> body;

  Law(String name, int arity, Laws.Body<T> body) {
    if (arity < 0) {
      throw new IllegalArgumentException("a law cannot take " + arity + " values");
    }
    this.name = Objects.requireNonNull(name, "name");
    this.arity = arity;
    this.body = Objects.requireNonNull(body, "body");
  }

  /** Returns the name that a failure shows. */
  public String name() {
    return name;
  }

  /**
   * Tries this law on every tuple of the samples, repeats included, starting with the samples that
   * print shortest. An axiom that takes a class gets the nearest type that the samples share.
   *
   * @throws AssertionError if the law is false or throws
   * @throws IllegalArgumentException if there are no samples, one is null, or they make more than
   *     20,000,000 tuples
   */
  public void check(Collection<? extends T> samples) {
    check(SampleValues.sharedType(samples), samples);
  }

  /** As {@link #check(Collection)}, with the class to give an axiom that takes one. */
  public void check(Class<T> type, Collection<? extends T> samples) {
    Objects.requireNonNull(type, "type");
    List<T> values = SampleValues.shortestFirst(samples);
    requireFewEnough(values.size());
    if (arity == 0) {
      checkTuple(type, List.of());
    }
    // Try shorter values first. "place" is the first position of the tuple's longest value.
    for (int longest = 0; longest < values.size(); longest++) {
      for (int place = arity - 1; place >= 0 && (longest > 0 || place == arity - 1); place--) {
        int[] tuple = new int[arity];
        tuple[place] = longest;
        do {
          checkTuple(type, pick(values, tuple));
        } while (advance(tuple, place));
      }
    }
  }

  @Override
  public String toString() {
    return name;
  }

  /**
   * Advances to the next tuple whose greatest index first occurs at {@code place}. Returns false if
   * there is none.
   */
  private static boolean advance(int[] tuple, int place) {
    for (int i = tuple.length - 1; i >= 0; i--) {
      if (i != place) {
        if (tuple[i] < tuple[place] - (i < place ? 1 : 0)) {
          tuple[i]++;
          return true;
        }
        tuple[i] = 0;
      }
    }
    return false;
  }

  private List<T> pick(List<T> values, int[] tuple) {
    return Arrays.stream(tuple).mapToObj(values::get).toList();
  }

  private void requireFewEnough(int samples) {
    if (Math.pow(samples, arity) > MAX_TUPLES) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "the law \"%s\" takes %d values, so %,d samples make more than %,d tuples;"
                  + " pass at most %,d samples",
              name,
              arity,
              samples,
              MAX_TUPLES,
              (int) Math.pow(MAX_TUPLES, 1.0 / arity)));
    }
  }

  private void checkTuple(Class<T> type, List<T> values) {
    boolean holds;
    try {
      holds = body.holds(type, values);
    } catch (Throwable thrown) {
      throw failure("throws " + thrown, type, values, thrown);
    }
    if (!holds) {
      throw failure("fails", type, values, null);
    }
  }

  private AssertionError failure(
      String verdict, Class<T> type, List<T> values, @Nullable Throwable cause) {
    StringBuilder message = new StringBuilder("the law \"" + name + "\" " + verdict + " for");
    if (values.isEmpty()) {
      message.append(' ').append(type.getTypeName());
    }
    for (int i = 0; i < values.size(); i++) {
      message.append("\n    ").append((char) ('a' + i % 26)).append(" = ");
      message.append(SampleValues.show(values.get(i)));
    }
    return new AssertionError(message.toString(), cause);
  }
}

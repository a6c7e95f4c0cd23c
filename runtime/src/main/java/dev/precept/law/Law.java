package dev.precept.law;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiFunction;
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
  private final BiFunction<List<?>, Samples.Source, List<List<List<?>>>> domains;
  private final Laws.MixedBody<T> body;

  /**
   * @param domains for the samples, the values of each parameter. There are several such lists if
   *     the samples differ in an associated type.
   */
  Law(
      String name,
      BiFunction<List<?>, Samples.Source, List<List<List<?>>>> domains,
      Laws.MixedBody<T> body) {
    this.name = Objects.requireNonNull(name, "name");
    this.domains = domains;
    this.body = body;
  }

  /** Returns the name that a failure shows. */
  public String name() {
    return name;
  }

  /**
   * Tries this law on every tuple of the samples, repeats included, starting with the samples that
   * print shortest. An axiom that takes a class gets the nearest type that the samples share.
   *
   * @throws AssertionError if the law is false or throws, or skips every tuple
   * @throws IllegalArgumentException if there are no samples, one is null, the law changes one, or
   *     they make more than 20,000,000 tuples
   */
  public void check(Collection<? extends T> samples) {
    check(SampleValues.sharedType(samples), samples);
  }

  /** As {@link #check(Collection)}, with the class to give an axiom that takes one. */
  public void check(Class<T> type, Collection<? extends T> samples) {
    check(type, samples, Samples.Source.DEFAULT);
  }

  /** As {@link #check(Class, Collection)}, with values for parameters of other types. */
  public void check(Class<T> type, Collection<? extends T> samples, Samples.Source others) {
    Objects.requireNonNull(type, "type");
    Objects.requireNonNull(others, "others");
    for (List<List<?>> domain : domains.apply(SampleValues.shortestFirst(samples), others)) {
      requireFewEnough(domain);
      if (!checkAll(type, domain)) {
        throw new AssertionError(
            "the law \""
                + name
                + "\" skipped all its values, so nothing was checked; add samples that meet its"
                + " Laws.assume");
      }
    }
  }

  @Override
  public String toString() {
    return name;
  }

  /** Returns whether any tuple met the law's assumptions. */
  private boolean checkAll(Class<T> type, List<List<?>> choices) {
    IdentityHashMap<Object, Snapshot> snapshots = new IdentityHashMap<>();
    List<List<Snapshot>> domain = new ArrayList<>();
    for (List<?> values : choices) {
      List<Snapshot> watched = new ArrayList<>();
      for (Object value : values) {
        watched.add(snapshots.computeIfAbsent(value, Snapshot::new));
      }
      domain.add(watched);
    }
    int arity = domain.size();
    boolean checked = arity == 0 && checkTuple(type, domain, new int[0]);
    int most = domain.stream().mapToInt(List::size).max().orElse(0);
    // Try shorter values first. "place" is the first position of the tuple's longest value.
    for (int longest = 0; longest < most; longest++) {
      for (int place = arity - 1; place >= 0 && (longest > 0 || place == arity - 1); place--) {
        if (longest < domain.get(place).size()) {
          int[] tuple = new int[arity];
          tuple[place] = longest;
          do {
            checked |= checkTuple(type, domain, tuple);
          } while (advance(tuple, place, domain));
        }
      }
    }
    return checked;
  }

  /**
   * Advances to the next tuple whose greatest index first occurs at {@code place}. Returns false if
   * there is none.
   */
  private static boolean advance(int[] tuple, int place, List<List<Snapshot>> domain) {
    for (int i = tuple.length - 1; i >= 0; i--) {
      if (i != place) {
        if (tuple[i] < Math.min(tuple[place] - (i < place ? 1 : 0), domain.get(i).size() - 1)) {
          tuple[i]++;
          return true;
        }
        tuple[i] = 0;
      }
    }
    return false;
  }

  private void requireFewEnough(List<List<?>> domain) {
    double tuples = 1;
    int most = 0;
    for (List<?> values : domain) {
      tuples *= values.size();
      most = Math.max(most, values.size());
    }
    if (tuples > MAX_TUPLES) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "the law \"%s\" takes %d values, so %,d samples make more than %,d tuples;"
                  + " pass at most %,d samples",
              name,
              domain.size(),
              most,
              MAX_TUPLES,
              (int) Math.pow(MAX_TUPLES, 1.0 / domain.size())));
    }
  }

  /** Returns false if the law skipped the values. */
  private boolean checkTuple(Class<T> type, List<List<Snapshot>> domain, int[] tuple) {
    Object[] picked = new Object[tuple.length];
    for (int i = 0; i < tuple.length; i++) {
      picked[i] = domain.get(i).get(tuple[i]).value;
    }
    List<Object> values = List.of(picked);
    boolean holds = false;
    Throwable thrown = null;
    try {
      holds = body.holds(type, values);
    } catch (Throwable e) {
      thrown = e;
    }
    requireUnchanged(domain, tuple);
    if (!holds && !(thrown instanceof UnmetAssumption)) {
      throw failure(thrown == null ? "fails" : "throws " + thrown, type, values, thrown);
    }
    return holds;
  }

  /** A verdict on changed values means nothing: both sides of an equation may be one object. */
  private void requireUnchanged(List<List<Snapshot>> domain, int[] tuple) {
    String change = null;
    for (int i = 0; i < tuple.length; i++) {
      Snapshot sample = domain.get(i).get(tuple[i]);
      String now = sample.undoChange();
      if (now != null && change == null) {
        change = now.equals(sample.text) ? now : sample.text + " into " + now;
      }
    }
    if (change != null) {
      throw new IllegalArgumentException(
          "the law \"%s\" changed the sample %s; let the operation return a new value, let the axiom work on a copy, or mark a cache transient"
              .formatted(name, change));
    }
  }

  private AssertionError failure(
      String verdict, Class<T> type, List<?> values, @Nullable Throwable cause) {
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

package dev.precept.law;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What a law needs to know about its samples: how they print, their order and their type. */
final class SampleValues {
  /** Supertypes that are too general to be the samples' type. */
  private static final Set<Class<?>> TOO_GENERAL =
      Set.of(Object.class, Record.class, Enum.class, Comparable.class);

  private SampleValues() {}

  static <T> List<T> shortestFirst(Collection<? extends T> samples) {
    requireUsable(samples);
    IdentityHashMap<T, String> texts = new IdentityHashMap<>();
    // Identity hashes differ between runs, and the counterexample should not.
    samples.forEach(value -> texts.put(value, show(value).replaceAll("@[0-9a-f]{4,8}\\b", "")));
    Comparator<String> shortest =
        Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());
    List<T> sorted = new ArrayList<>(samples);
    sorted.sort(Comparator.comparing(texts::get, shortest));
    return sorted;
  }

  static String show(Object value) {
    String text =
        value instanceof String string
            ? '"' + string.replace("\\", "\\\\").replace("\"", "\\\"") + '"'
            : print(value);
    // Each value has one line in a failure.
    return text.replace("\n", "\\n").replace("\r", "\\r").replace("\t", "\\t");
  }

  private static String print(Object value) {
    try {
      // Prints an array of any kind by its elements.
      String bracketed = Arrays.deepToString(new Object[] {value});
      return bracketed.substring(1, bracketed.length() - 1);
    } catch (RuntimeException e) {
      return "a " + value.getClass().getName() + " whose toString throws " + e;
    }
  }

  /** The nearest named class of all the samples, or else an interface that they all have. */
  @SuppressWarnings("unchecked") // The nearest thing to T that erasure leaves.
  static <T> Class<T> sharedType(Collection<? extends T> samples) {
    requireUsable(samples);
    List<Class<?>> classes = new ArrayList<>();
    for (Class<?> c = samples.iterator().next().getClass(); c != null; c = c.getSuperclass()) {
      classes.add(c);
    }
    return (Class<T>)
        Stream.concat(classes.stream(), classes.stream().flatMap(SampleValues::interfaces))
            .filter(
                type -> !type.isAnonymousClass() && !type.isHidden() && !TOO_GENERAL.contains(type))
            .filter(type -> samples.stream().allMatch(type::isInstance))
            .filter(type -> !type.isInterface() || type.getMethods().length > 0)
            .findFirst()
            .orElse(Object.class);
  }

  private static Stream<Class<?>> interfaces(Class<?> type) {
    Class<?>[] direct = type.getInterfaces();
    return Stream.concat(Stream.of(direct), Stream.of(direct).flatMap(SampleValues::interfaces));
  }

  private static void requireUsable(Collection<?> samples) {
    if (samples.isEmpty()) {
      throw new IllegalArgumentException(
          "there are no samples, so nothing would be checked; pass at least one");
    }
    for (Object sample : samples) {
      if (sample == null) {
        throw new IllegalArgumentException("a sample is null; leave it out");
      }
    }
  }
}

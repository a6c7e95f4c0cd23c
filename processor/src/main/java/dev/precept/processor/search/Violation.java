package dev.precept.processor.search;

import dev.precept.processor.interpreter.Event;
import dev.precept.processor.search.input.Choices;
import dev.precept.processor.search.input.Input;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A broken law, with the choices that make its objects a, b and c.
 *
 * @param needsExtremes whether it takes a value that few programs ever see
 */
record Violation(
    Law law, Cause cause, boolean needsExtremes, List<Choices> objects, Choices settings) {
  static final int RANK_OF_AN_OVERFLOW = 1;
  static final int MILDEST_RANK_OF_A_NOTE = 3;

  /**
   * @param computedNan whether arithmetic may have made a NaN, as opposed to a constant holding one
   */
  static Violation of(
      Law law, Set<Event> events, boolean computedNan, List<Choices> objects, Choices settings) {
    boolean hasNan = settings.hasNan();
    boolean extreme = settings.hasExtreme();
    for (Choices object : objects) {
      hasNan |= object.hasNan();
      extreme |= object.hasExtreme();
    }
    Cause cause = hasNan ? Cause.NAN : Cause.of(events);
    // A hash code may be any int in any program.
    boolean hashed = cause == Cause.OVERFLOW && events.contains(Event.HASH_CODE);
    return new Violation(
        law,
        cause,
        (extreme && !hashed) || (cause == Cause.NAN && !computedNan),
        objects,
        settings);
  }

  /** Lower for a violation that users would meet sooner. */
  int rank() {
    int ofCause =
        switch (cause) {
          case ORDINARY_VALUES -> 0;
          case OVERFLOW -> RANK_OF_AN_OVERFLOW;
          case NAN -> 2;
        };
    return ofCause + (needsExtremes ? MILDEST_RANK_OF_A_NOTE : 0);
  }

  /** The inputs whose values are not the same in all of the objects. */
  Set<Input> varying() {
    Set<Input> varying = chosen();
    varying.removeIf(
        input -> objects.stream().map(object -> object.of(input)).distinct().count() == 1);
    return varying;
  }

  /** The objects, with the same value for that input in all of them. */
  List<Choices> withAll(Input input, Object value) {
    return objects.stream().map(object -> object.with(input, value)).toList();
  }

  /** The inputs that have an unusual value in some object. */
  Set<Input> chosen() {
    Set<Input> chosen = new LinkedHashSet<>();
    objects.forEach(object -> chosen.addAll(object.inputs()));
    return chosen;
  }
}

package dev.precept.processor.search;
import dev.precept.processor.search.input.Choices;
import dev.precept.processor.interpreter.Event;
import dev.precept.processor.search.input.Input;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A broken law, with the choices that make its objects a, b and c.
 *
 * @param hashed whether the comparisons used a hash code, which may be any int in any program
 */
record Violation(Law law, Cause cause, boolean hashed, List<Choices> objects, Choices settings) {
  static final int MILDEST_RANK_OF_A_NOTE = Cause.values().length;

  static Violation of(Law law, Set<Event> events, List<Choices> objects, Choices settings) {
    boolean hasNan = settings.hasNan();
    for (Choices object : objects) {
      hasNan |= object.hasNan();
    }
    Cause cause = hasNan ? Cause.NAN : Cause.of(events);
    return new Violation(law, cause, cause == Cause.OVERFLOW && events.contains(Event.HASH_CODE), objects, settings);
  }

  boolean needsExtremes() {
    boolean extreme = settings.hasExtreme();
    for (Choices object : objects) {
      extreme |= object.hasExtreme();
    }
    return extreme && !hashed;
  }

  /** Lower for a violation that users would meet sooner. */
  int rank() {
    return cause.ordinal() + (needsExtremes() ? MILDEST_RANK_OF_A_NOTE : 0);
  }

  /** The inputs whose values are not the same in all of the objects. */
  Set<Input> varying() {
    Set<Input> varying = chosen();
    varying.removeIf(input -> objects.stream().map(object -> object.of(input)).distinct().count() == 1);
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

package dev.precept.processor.search;

import dev.precept.processor.interpreter.Event;
import java.util.Set;

/** What it takes to break a law. The search prefers the earlier ones, which users meet sooner. */
public enum Cause {
  ORDINARY_VALUES,
  OVERFLOW,
  NAN;

  static Cause of(Set<Event> events) {
    return events.contains(Event.NAN)
        ? NAN
        : events.contains(Event.OVERFLOW) ? OVERFLOW : ORDINARY_VALUES;
  }

  Cause or(Cause other) {
    return compareTo(other) >= 0 ? this : other;
  }
}

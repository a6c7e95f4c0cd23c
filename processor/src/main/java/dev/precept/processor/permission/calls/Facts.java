package dev.precept.processor.permission.calls;

import java.util.HashMap;
import java.util.Map;
import javax.lang.model.element.Element;

/**
 * What is known at one point of a body. Facts are about variables that never change, so along any
 * path they only grow, and one pass over a loop is enough.
 *
 * @param flags what each boolean variable would add if it were found true, or false
 * @param reachable false where no run arrives. Such a path adds no doubt when it joins another, but
 *     calls on it are still checked, so that {@code if (DEBUG)} hides none.
 */
record Facts(Held held, Map<Element, Branches> flags, boolean reachable) {
  static final Facts NONE = new Facts(Held.NOTHING, Map.of(), true);

  Facts with(Held more) {
    return new Facts(held.and(more), flags, reachable);
  }

  Facts unreachable() {
    return new Facts(held, flags, false);
  }

  Facts withFlag(Element flag, Branches value) {
    Map<Element, Branches> more = new HashMap<>(flags);
    more.put(flag, new Branches(value.whenTrue().withoutFlags(), value.whenFalse().withoutFlags()));
    return new Facts(held, more, reachable);
  }

  /** Both hold: one run went through both points. */
  Facts and(Facts other) {
    Map<Element, Branches> both = new HashMap<>(flags);
    both.putAll(other.flags);
    return new Facts(held.and(other.held), both, reachable && other.reachable);
  }

  /** One of the two holds: paths join. */
  Facts or(Facts other) {
    if (reachable != other.reachable) {
      return reachable ? this : other;
    }
    if (equals(other)) {
      return this;
    }
    Map<Element, Branches> either = new HashMap<>();
    flags.forEach(
        (flag, value) -> {
          Branches otherValue = other.flags.get(flag);
          if (otherValue != null) {
            either.put(flag, value.or(otherValue));
          }
        });
    return new Facts(held.or(other.held), either, reachable);
  }

  private Facts withoutFlags() {
    return new Facts(held, Map.of(), reachable);
  }
}

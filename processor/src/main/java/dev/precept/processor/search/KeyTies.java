package dev.precept.processor.search;

import dev.precept.processor.interpreter.Interpreter;
import dev.precept.processor.interpreter.Values;
import dev.precept.processor.ordering.KeyedClaim;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;

/** Says whether a generated order would tie two objects. Its own code is never in view. */
record KeyTies(KeyedClaim claim, Interpreter interpreter) {
  /** Empty if the order would throw on a null key. */
  Optional<Boolean> tie(Object a, Object b) {
    for (KeyedClaim.KeyPath key : claim.keys()) {
      Object first = read(key, a);
      Object second = read(key, b);
      if (!key.takesNull() && (first == Values.NULL || second == Values.NULL)) {
        return Optional.empty();
      }
      if (!tie(first, second, key.tie())) {
        return Optional.of(false);
      }
    }
    return Optional.of(true);
  }

  private Object read(KeyedClaim.KeyPath key, Object operand) {
    Object value = operand;
    for (int i = 0; i < key.steps().size() && value != Values.NULL; i++) {
      Element step = key.steps().get(i);
      value =
          step instanceof ExecutableElement method
              ? interpreter.call(method, value)
              : interpreter.readField(value, step);
    }
    return value;
  }

  private static boolean tie(Object a, Object b, KeyedClaim.Tie rule) {
    if (a == Values.NULL || b == Values.NULL) {
      return a == b;
    } else if (rule == KeyedClaim.Tie.ALWAYS) {
      return true;
    } else if (a instanceof Optional<?> first && b instanceof Optional<?> second) {
      return tie(Values.fromJdk(first.orElse(null)), Values.fromJdk(second.orElse(null)), rule);
    } else if (a instanceof List<?> || a.getClass().isArray()) {
      return allTie(Values.iterate(a), Values.iterate(b), rule);
    }
    return rule == KeyedClaim.Tie.IGNORING_CASE
        ? ((String) a).compareToIgnoreCase((String) b) == 0
        : Values.compare(a, b) == 0;
  }

  private static boolean allTie(Iterator<?> a, Iterator<?> b, KeyedClaim.Tie rule) {
    while (a.hasNext() && b.hasNext()) {
      if (!tie(Values.fromJdk(a.next()), Values.fromJdk(b.next()), rule)) {
        return false;
      }
    }
    return a.hasNext() == b.hasNext();
  }
}

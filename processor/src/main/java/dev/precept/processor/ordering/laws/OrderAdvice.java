package dev.precept.processor.ordering.laws;

import dev.precept.processor.interpreter.Event;
import dev.precept.processor.search.Cause;
import dev.precept.processor.search.Counterexample;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Chooses the fix that fits a counterexample, from its values and from what its runs did. */
final class OrderAdvice {
  private OrderAdvice() {}

  static String on(Counterexample example) {
    Optional<String> onCause = onCause(example);
    if (onCause.isPresent()) {
      return onCause.get();
    } else if (shows(example, "null")) {
      return "let two nulls tie and put one null at the same end, as Comparator.nullsFirst does";
    } else if (shows(example, "empty")) {
      return "let two empty Optionals tie and always put an empty one at the same end";
    } else if (example.events().contains(Event.TRUNCATION)
        && example.law() == OrderLaw.TIES_TRANSITIVE) {
      return "compare with Double.compare or compareTo: as an integer, a small difference is 0";
    }
    return tiesWithPrefix(example)
        ? "when one value runs out before the other, compare their lengths"
        : onLaw(example);
  }

  static Optional<String> onCause(Counterexample example) {
    if (example.cause() == Cause.NAN) {
      return Optional.of(
          "compare with Double.compare or Float.compare, or refuse NaN in the constructor");
    } else if (example.cause() == Cause.OVERFLOW) {
      return Optional.of(
          "compare with Integer.compare or Long.compare, never by subtracting or casting, and widen before you add or multiply");
    }
    return example.events().contains(Event.EQUAL_BUT_DISTINCT)
        ? Optional.of("compare boxes and strings with equals or compareTo, not with ==")
        : Optional.empty();
  }

  private static String onLaw(Counterexample example) {
    boolean severalKeys = example.objects().get(0).size() > 1;
    return switch ((OrderLaw) example.law()) {
      case REFLEXIVE ->
          severalKeys
              ? "compare each key with the same key of the other value, and return 0 when all tie"
              : "return 0 when the keys are the same";
      case ANTISYMMETRIC -> "treat both operands alike, so that swapping them flips the result";
      case TRANSITIVE ->
          example.results().get(2) == 0
              ? "decide ties by the same comparison that decides the order"
              : "rank each value by itself, in the same way whichever value it meets";
      case TIES_TRANSITIVE ->
          severalKeys
              ? "compare the same keys for every pair, one at a time, and go on only after a tie"
              : "tie only when the keys are the same: compare exactly, or put each in a bucket first";
    };
  }

  private static boolean shows(Counterexample example, String text) {
    return example.objects().stream().anyMatch(object -> object.containsValue(text));
  }

  /** Whether b ties with its neighbours in the example by being their start, or they its. */
  private static boolean tiesWithPrefix(Counterexample example) {
    List<Map<String, String>> objects = example.objects();
    boolean ties =
        example.law() == OrderLaw.TIES_TRANSITIVE
            || (example.law() == OrderLaw.ANTISYMMETRIC
                && example.results().subList(0, 2).contains(0));
    if (!ties) {
      return false;
    }
    Map<String, String> a = objects.get(0);
    Map<String, String> b = objects.get(1);
    return objects.size() == 2
        ? isPrefix(a, b) || isPrefix(b, a)
        : isPrefix(b, a) && isPrefix(b, objects.get(2));
  }

  private static boolean isPrefix(Map<String, String> shorter, Map<String, String> longer) {
    return shorter.entrySet().stream()
        .anyMatch(leaf -> isPrefix(leaf.getValue(), longer.getOrDefault(leaf.getKey(), "")));
  }

  /** Takes lists or strings as a message shows them. */
  private static boolean isPrefix(String shorter, String longer) {
    return (shorter.startsWith("[") || shorter.startsWith("\""))
        && longer.length() > shorter.length()
        && longer.startsWith(shorter.substring(0, shorter.length() - 1));
  }
}

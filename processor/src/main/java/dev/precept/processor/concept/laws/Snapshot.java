package dev.precept.processor.concept.laws;

import dev.precept.processor.interpreter.ArrayValue;
import dev.precept.processor.interpreter.Instance;
import dev.precept.processor.interpreter.Lazy;
import dev.precept.processor.search.input.SymbolicEnvironment;
import java.util.Arrays;
import java.util.Collections;
import java.util.Date;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.stream.IntStream;

/** A deep copy of a value, to tell whether code has changed it since. */
final class Snapshot {
  private static final int MOST_OBJECTS = 200;

  private final Object original;
  private final Object copy;
  private final IdentityHashMap<Object, Object> copies = new IdentityHashMap<>();

  Snapshot(Object value) {
    this.original = value;
    this.copy = copyOf(value);
  }

  /** A change that {@code equals} does not see, such as a cached hash code, is none. */
  boolean hasChanged(SymbolicEnvironment environment) {
    return !isSame(original, copy, Collections.newSetFromMap(new IdentityHashMap<>()), environment);
  }

  @SuppressWarnings({"JavaUtilDate", "UnnecessaryStringBuilder"}) // A copy keeps its class.
  private Object copyOf(Object held) {
    Object value = built(held);
    Object known = copies.get(value);
    if (known != null || copies.size() >= MOST_OBJECTS) {
      return known == null ? value : known;
    } else if (value instanceof Instance instance
        && !instance.type().isSubtypeOf("java/lang/Enum")) {
      Instance twin = instance.copy();
      copies.put(value, twin);
      instance
          .type()
          .instanceFields()
          .forEach(field -> twin.set(field, copyOf(instance.get(field))));
      return twin;
    } else if (value instanceof ArrayValue array) {
      ArrayValue twin = new ArrayValue(array.descriptor(), array.elements().clone());
      copies.put(value, twin);
      Arrays.setAll(twin.elements(), i -> copyOf(array.elements()[i]));
      return twin;
    }
    return value instanceof StringBuilder text
        ? new StringBuilder(text)
        : value instanceof Date date ? date.clone() : value;
  }

  private static boolean isSame(
      Object heldNow, Object heldBefore, Set<Object> seen, SymbolicEnvironment environment) {
    Object now = built(heldNow);
    Object before = built(heldBefore);
    if (now.equals(before)) {
      return true;
    } else if (now instanceof Instance a && before instanceof Instance b) {
      return a.type() == b.type()
          && (!seen.add(b)
              || a.type().instanceFields().stream()
                  .allMatch(field -> isSame(a.get(field), b.get(field), seen, environment))
              || environment.unwatched(() -> environment.interpreter().areEqual(a, b)));
    } else if (now instanceof ArrayValue a && before instanceof ArrayValue b) {
      return a.elements().length == b.elements().length
          && (!seen.add(b)
              || IntStream.range(0, a.elements().length)
                  .allMatch(i -> isSame(a.elements()[i], b.elements()[i], seen, environment)));
    }
    return now instanceof StringBuilder && now.toString().equals(before.toString());
  }

  private static Object built(Object held) {
    return held instanceof Lazy lazy && lazy.peek() != null ? lazy.force() : held;
  }
}

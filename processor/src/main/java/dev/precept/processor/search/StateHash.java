package dev.precept.processor.search;

import dev.precept.processor.interpreter.ArrayValue;
import dev.precept.processor.interpreter.Instance;
import dev.precept.processor.interpreter.Lazy;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.FieldDef;
import dev.precept.processor.search.input.Construction;
import dev.precept.processor.search.input.Literals;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.Predicate;

/** Hashes the part of a value that can be reached through some fields. */
final class StateHash {
  private static final int MOST_OBJECTS = 400;

  private final Predicate<FieldDef> fields;
  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Deque<Object> pending = new ArrayDeque<>();
  private long hash;

  private StateHash(Predicate<FieldDef> fields) {
    this.fields = fields;
  }

  static long of(Object value, Predicate<FieldDef> fields) {
    StateHash state = new StateHash(fields);
    state.pending.add(value);
    while (!state.pending.isEmpty()) {
      state.visit(state.pending.remove());
    }
    return state.hash;
  }

  private void visit(Object held) {
    Object value = held instanceof Lazy lazy && lazy.peek() != null ? lazy.peek() : held;
    if (value instanceof Instance instance) {
      mix(instance.type().name().hashCode());
      if (isNew(instance)) {
        addParts(instance);
      }
    } else if (value instanceof ArrayValue array) {
      mix(array.elements().length);
      if (isNew(array)) {
        Collections.addAll(pending, array.elements());
      }
    } else {
      mix(Literals.of(value, Descriptors.OBJECT).orElse("").hashCode());
    }
  }

  private void addParts(Instance instance) {
    // An enum constant is often only compared with ==.
    mix(Literals.of(instance, Descriptors.OBJECT).orElse("").hashCode());
    for (FieldDef field : instance.type().instanceFields()) {
      if (fields.test(field)) {
        pending.add(instance.get(field));
      }
    }
    if (instance.origin() instanceof Construction made) {
      for (Construction answer : made.answers().values()) {
        pending.add(answer.value());
      }
    } else if (!instance.type().definition().isJdk()) {
      // So is any other constant, which its own plain fields then tell apart.
      for (FieldDef field : instance.type().instanceFields()) {
        mix(Literals.of(instance.get(field), field.descriptor()).orElse("").hashCode());
      }
    }
  }

  private boolean isNew(Object object) {
    return seen.size() < MOST_OBJECTS && seen.add(object);
  }

  private void mix(int part) {
    hash = (hash + part + 1) * 0x9e3779b97f4a7c15L;
  }
}

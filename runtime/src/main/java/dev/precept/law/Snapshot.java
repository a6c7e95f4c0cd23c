package dev.precept.law;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The state of one sample, to notice that a law changed it and to put it back. */
final class Snapshot {
  /** Bounds the work for each tuple, where a sample leads to a large graph or collection. */
  private static final int MAX_OBJECTS = 1000;

  /**
   * Something in the sample that can change.
   *
   * @param field null for the owner's contents
   * @param holder the nearest object around it that is no container
   * @param hash the holder's hash code, if that tells its state from its caches
   */
  private record Part(
      Object owner,
      @Nullable Field field,
      @Nullable Object state,
      Object holder,
      @Nullable Integer hash) {}

  final Object value;
  final String text;
  private final List<Part> parts = new ArrayList<>();

  Snapshot(Object value) {
    this.value = value;
    // Printing comes first, since it may fill a cache.
    this.text = SampleValues.show(value);
    record();
  }

  /** If the sample has changed, puts back what it can and returns how it printed. */
  @Nullable String undoChange() {
    boolean differs = false;
    boolean changed = false;
    for (Part part : parts) {
      if (!same(part.state, read(part.owner, part.field))) {
        differs = true;
        // Filling a cache is no change.
        changed |=
            part.hash == null ? !isBlank(part.state) : !part.hash.equals(valueHash(part.holder));
      }
    }
    if (!differs) {
      return null;
    }
    String now = SampleValues.show(value);
    if (!changed && now.equals(text)) {
      record();
      return null;
    }
    // Elements come before their containers, which may hash them.
    for (Part part : parts) {
      restore(part.owner, part.field, part.state);
    }
    return now;
  }

  private void record() {
    parts.clear();
    visit(value, value, null, Collections.newSetFromMap(new IdentityHashMap<>()));
  }

  private void visit(
      @Nullable Object object, Object holder, @Nullable Integer hash, Set<Object> seen) {
    if (object == null
        || object instanceof String
        || object instanceof Enum
        || seen.size() >= MAX_OBJECTS
        || !seen.add(object)) {
      return;
    }
    boolean closed = object.getClass().isArray();
    if (!closed && object.getClass().getClassLoader() != null) {
      holder = object;
      // A record has no place for a cache.
      hash = object instanceof Record ? null : valueHash(object);
    }
    for (Class<?> type = object.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        int modifiers = field.getModifiers();
        if (Modifier.isStatic(modifiers)) {
          continue;
        }
        // The JDK's classes are read by their methods, even where a flag has opened them.
        if (type.getClassLoader() == null || !field.trySetAccessible()) {
          closed = true;
        } else if (!Modifier.isTransient(modifiers) && !field.isSynthetic()) {
          Object state = read(object, field);
          if (!field.getType().isPrimitive()) {
            visit(state, holder, hash, seen);
          }
          if (!Modifier.isFinal(modifiers)) {
            parts.add(new Part(object, field, state, holder, hash));
          }
        }
      }
    }
    Object contents = closed ? read(object, null) : null;
    if (contents instanceof Object[] elements) {
      for (Object element : elements) {
        visit(element, holder, hash, seen);
      }
    }
    if (contents != null) {
      parts.add(new Part(object, null, contents, holder, hash));
    }
  }

  /** A field's value, or else the object's elements or text. Null if there is nothing to read. */
  private static @Nullable Object read(Object owner, @Nullable Field field) {
    try {
      if (field != null) {
        return field.get(owner);
      } else if (owner.getClass().isArray()) {
        Object[] elements = new Object[Math.min(Array.getLength(owner), MAX_OBJECTS)];
        for (int i = 0; i < elements.length; i++) {
          elements[i] = Array.get(owner, i);
        }
        return elements;
      } else if (owner instanceof Collection<?> collection) {
        return collection.size() > MAX_OBJECTS ? null : collection.toArray();
      } else if (owner instanceof Map<?, ?> map) {
        if (map.size() > MAX_OBJECTS) {
          return null;
        }
        List<Object> pairs = new ArrayList<>();
        for (Map.Entry<?, ?> entry : map.entrySet()) {
          Collections.addAll(pairs, entry.getKey(), entry.getValue());
        }
        return pairs.toArray();
      } else if (owner instanceof Optional<?> optional) {
        return optional.stream().toArray();
      }
      // Boxes and the other immutable classes that samples are mostly made of need no watching.
      return owner instanceof Comparable
              && !(owner instanceof Cloneable || owner instanceof Appendable)
          ? null
          : owner.toString();
    } catch (IllegalAccessException | RuntimeException unreadable) {
      return null;
    }
  }

  @SuppressWarnings("unchecked") // The elements came out of the same container.
  private static void restore(Object owner, @Nullable Field field, @Nullable Object state) {
    if (same(state, read(owner, field))) {
      return;
    }
    try {
      if (field != null) {
        field.set(owner, state);
      } else if (owner instanceof StringBuilder builder) {
        builder.replace(0, builder.length(), String.valueOf(state));
      } else if (state instanceof Object[] elements) {
        if (owner instanceof Collection<?> collection) {
          collection.clear();
          ((Collection<Object>) collection).addAll(Arrays.asList(elements));
        } else if (owner instanceof Map<?, ?> map) {
          map.clear();
          for (int i = 0; i < elements.length; i += 2) {
            ((Map<Object, Object>) map).put(elements[i], elements[i + 1]);
          }
        } else {
          for (int i = 0; i < elements.length; i++) {
            Array.set(owner, i, elements[i]);
          }
        }
      }
    } catch (IllegalAccessException | RuntimeException readOnly) {
      // A view, such as Arrays.asList, stays as it is. The check is refused all the same.
    }
  }

  private static boolean same(@Nullable Object before, @Nullable Object now) {
    try {
      return Objects.deepEquals(before, now);
    } catch (RuntimeException brokenEquals) {
      return false;
    }
  }

  /** Whether a field has not been set yet, as with a cache. */
  private static boolean isBlank(@Nullable Object state) {
    return state == null
        || state.equals(false)
        || state.equals(0)
        || state.equals(0L)
        || state.equals(0.0);
  }

  /** Null if the hash code says nothing of the state. */
  private static @Nullable Integer valueHash(Object value) {
    try {
      int hash = value.hashCode();
      return hash == System.identityHashCode(value) ? null : hash;
    } catch (RuntimeException | StackOverflowError broken) {
      return null;
    }
  }
}

package dev.precept.processor.interpreter;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What {@code Set.of} and {@code Map.of} make, except that the order is the same in every run. */
final class OrderedImmutables {
  private OrderedImmutables() {}

  static Set<Object> setOf(Collection<?> elements) {
    return mapOf(elements.stream().map(element -> Map.entry(element, true)).toList()).keySet();
  }

  static Map<Object, Object> mapOf(Collection<?> entries) {
    Map<Object, Object> map = new RefusingNull();
    for (Object each : entries) {
      Map.Entry<?, ?> entry = (Map.Entry<?, ?>) each;
      Object key = Objects.requireNonNull(entry.getKey());
      if (map.put(key, Objects.requireNonNull(entry.getValue())) != null) {
        throw new IllegalArgumentException("duplicate");
      }
    }
    return Collections.unmodifiableMap(map);
  }

  private static final class RefusingNull extends LinkedHashMap<Object, Object> {
    private static final long serialVersionUID = 1L;

    @Override
    public @Nullable Object get(Object key) {
      return super.get(Objects.requireNonNull(key));
    }

    @Override
    public Object getOrDefault(Object key, Object otherwise) {
      return super.getOrDefault(Objects.requireNonNull(key), otherwise);
    }

    @Override
    public boolean containsKey(Object key) {
      return super.containsKey(Objects.requireNonNull(key));
    }

    @Override
    public boolean containsValue(Object value) {
      return super.containsValue(Objects.requireNonNull(value));
    }
  }
}

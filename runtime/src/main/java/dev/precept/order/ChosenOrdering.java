package dev.precept.order;

import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An order by some of a type's sortable keys. */
final class ChosenOrdering<T> implements KeyedOrdering<T> {
  private static final long serialVersionUID = 1L;

  /** The request is stored, since positions change when the annotation does. */
  private record Stored<T>(SortableKeys<T> all, String request) implements Serializable {
    private Object readResolve() throws InvalidObjectException {
      try {
        return all.parse(request);
      } catch (IllegalArgumentException withdrawn) {
        throw (InvalidObjectException)
            new InvalidObjectException(withdrawn.getMessage()).initCause(withdrawn);
      }
    }
  }

  private final SortableKeys<T> all;
  private final int[] chosen;
  private final String request;

  ChosenOrdering(SortableKeys<T> all, int[] chosen, String request) {
    this.all = all;
    this.chosen = chosen;
    this.request = request;
  }

  @Override
  public int compare(T a, T b) {
    int order = 0;
    for (int i = 0; order == 0 && i < chosen.length; i++) {
      order = all.compare(chosen[i], a, b);
    }
    return order;
  }

  @Override
  public List<OrderKey> keys() {
    return Arrays.stream(chosen).mapToObj(all.keys()::get).toList();
  }

  @Override
  public void read(int key, T value, KeyColumn column) {
    all.read(chosen[key], value, column);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ChosenOrdering<?> that
        && all.getClass() == that.all.getClass()
        && Arrays.equals(chosen, that.chosen);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(chosen);
  }

  @Override
  public String toString() {
    return keys().stream()
        .map(key -> (key.descending() ? "-" : "") + key.path())
        .collect(Collectors.joining(","));
  }

  private Object writeReplace() {
    return new Stored<>(all, request);
  }
}

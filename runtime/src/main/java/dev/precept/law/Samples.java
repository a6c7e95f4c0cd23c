package dev.precept.law;

import java.lang.reflect.Array;
import java.lang.reflect.RecordComponent;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Builds boundary values of a type, to check laws on. */
public final class Samples {
  static final int MAX_SAMPLES = 64;

  /** How often a value may re-enter a record that it is already inside. */
  private static final int RECURSION = 2;

  private final Deque<Class<?>> enclosing = new ArrayDeque<>();
  private final Map<List<?>, List<?>> known = new HashMap<>();

  private Samples() {}

  /**
   * Returns values of {@code type}, the same on every run: each constant of an enum, and otherwise
   * at most 64. They include extremes, values that differ in one component, and equal values that
   * are distinct objects. What a record's constructor rejects is left out.
   *
   * <p>The type may be a primitive or its box, {@code String}, {@code BigInteger}, {@code
   * BigDecimal}, {@code UUID}, {@code Currency}, a common {@code java.time} type or an enum; or a
   * record, sealed interface, array, {@code List}, {@code Set}, {@code Map} or {@code Optional} of
   * such types. A type variable with nothing to fix it gets integers, or values of its bound.
   *
   * @throws IllegalArgumentException if the type is none of these, or no value could be built
   */
  @SuppressWarnings("unchecked") // Every value is built from the class.
  public static <T> List<T> of(Class<T> type) {
    List<?> values = new Samples().of(ResolvedType.of(type), RECURSION);
    if (values.isEmpty()) {
      throw cannotBuild(type, "it has no values", null);
    }
    return (List<T>) List.copyOf(values);
  }

  private List<?> of(ResolvedType resolved, int recursion) {
    List<?> key = List.of(resolved, recursion);
    List<?> values = known.get(key);
    if (values == null) {
      values = build(resolved, recursion);
      known.put(key, values);
    }
    return values;
  }

  private List<?> build(ResolvedType resolved, int recursion) {
    Class<?> type = resolved.raw();
    if (type.isEnum()) {
      return List.of(type.getEnumConstants());
    } else if (type.isRecord()) {
      return records(resolved, enclosing.contains(type) ? recursion - 1 : recursion);
    } else if (type.isInterface() && type.isSealed()) {
      return alternatives(resolved, recursion);
    } else if (type.isArray()) {
      return sequences(resolved, recursion, items -> array(type.getComponentType(), items));
    } else if (type == List.class || type == Collection.class || type == Iterable.class) {
      return sequences(resolved, recursion, items -> items);
    } else if (type == Set.class) {
      return sequences(
          resolved, recursion, items -> Collections.unmodifiableSet(new LinkedHashSet<>(items)));
    } else if (type == Optional.class) {
      List<Object> optionals = new ArrayList<>(List.of(Optional.empty()));
      first(MAX_SAMPLES - 1, of(resolved.argument(0), recursion))
          .forEach(value -> optionals.add(Optional.of(value)));
      return optionals;
    } else if (type == Map.class) {
      List<Object> maps = new ArrayList<>(List.of(Map.of()));
      for (Object key : first(3, of(resolved.argument(0), recursion))) {
        first(3, of(resolved.argument(1), recursion))
            .forEach(value -> maps.add(Map.of(key, value)));
      }
      return maps;
    }
    String user =
        enclosing.isEmpty() ? "" : ", which is used in " + enclosing.element().getName() + ",";
    return BoundaryValues.of(type)
        .orElseThrow(() -> cannotBuild(type, "the type" + user + " is not supported", null));
  }

  private List<?> records(ResolvedType resolved, int recursion) {
    if (recursion == 0) {
      return List.of();
    }
    enclosing.push(resolved.raw());
    List<List<?>> choices = new ArrayList<>();
    for (RecordComponent component : resolved.raw().getRecordComponents()) {
      List<?> values = of(resolved.resolve(component.getGenericType()), recursion);
      // A record with a component of its own type needs null to end the recursion.
      choices.add(values.isEmpty() ? Collections.singletonList(null) : values);
    }
    enclosing.pop();
    return new RecordSampler(resolved.raw(), choices).sample();
  }

  /** Takes from the permitted subtypes in turn, so that each is among the first values. */
  private List<?> alternatives(ResolvedType resolved, int recursion) {
    List<List<?>> kinds = new ArrayList<>();
    for (Class<?> subtype : resolved.raw().getPermittedSubclasses()) {
      resolved.narrow(subtype).ifPresent(kind -> kinds.add(of(kind, recursion)));
    }
    List<Object> values = new ArrayList<>();
    for (int i = 0; i < MAX_SAMPLES; i++) {
      for (List<?> kind : kinds) {
        if (i < kind.size()) {
          values.add(kind.get(i));
        }
      }
    }
    return first(MAX_SAMPLES, values);
  }

  /** The empty sequence, prefixes, permutations, an equal copy, and single elements. */
  private List<?> sequences(
      ResolvedType resolved, int recursion, Function<List<?>, Object> collect) {
    List<?> elements = first(12, of(resolved.argument(0), recursion));
    List<List<?>> lists = new ArrayList<>(List.of(List.of()));
    if (!elements.isEmpty()) {
      Object a = elements.get(0);
      Object b = elements.get(1 % elements.size());
      lists.addAll(
          List.of(List.of(b), List.of(a, b), List.of(b, a), List.of(a, a), List.of(a, b, a)));
      elements.forEach(element -> lists.add(List.of(element)));
    }
    return lists.stream().map(collect).toList();
  }

  private static Object array(Class<?> element, List<?> items) {
    Object array = Array.newInstance(element, items.size());
    for (int i = 0; i < items.size(); i++) {
      Array.set(array, i, items.get(i));
    }
    return array;
  }

  private static List<?> first(int count, List<?> values) {
    return values.subList(0, Math.min(count, values.size()));
  }

  static IllegalArgumentException cannotBuild(
      Class<?> type, String why, @Nullable Throwable cause) {
    return new IllegalArgumentException(
        "cannot build samples of "
            + type.getTypeName()
            + ": "
            + why
            + "; pass a list of your own values instead",
        cause);
  }
}

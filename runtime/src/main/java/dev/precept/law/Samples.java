package dev.precept.law;

import dev.precept.Requires;
import dev.precept.concept.Dispatcher;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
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

  private final Source source;
  private final Map<Type, List<?>> given;

  /**
   * @param given the values of an axiom's variable for the satisfying type, if this is for an axiom
   */
  Samples(Source source, Map<Type, List<?>> given) {
    this.source = source;
    this.given = given;
  }

  /** Builds samples from values that you supply for some types. It is immutable. */
  public static final class Source {
    static final Source DEFAULT = new Source(Map.of());

    private final Map<Class<?>, List<?>> supplied;

    private Source(Map<Class<?>, List<?>> supplied) {
      this.supplied = supplied;
    }

    /** As {@link Samples#with}, in addition to the types that are supplied already. */
    @SafeVarargs
    public final <V> Source with(Class<V> type, V... values) {
      List<Object> copy = new ArrayList<>();
      for (V value : values) {
        if (!box(type).isInstance(value)) {
          throw new IllegalArgumentException(
              SampleValues.show(value)
                  + " is no sample of "
                  + type.getTypeName()
                  + "; leave it out");
        }
        copy.add(value);
      }
      if (copy.isEmpty()) {
        throw cannotBuild(type, "Samples.with was given no values", null);
      }
      Map<Class<?>, List<?>> more = new LinkedHashMap<>(supplied);
      more.put(box(type), copy);
      return new Source(more);
    }

    /** As {@link Samples#of}, with the supplied values wherever their type occurs. */
    @SuppressWarnings("unchecked") // Every value is built from the class.
    public <T> List<T> of(Class<T> type) {
      return (List<T>) new Samples(this, Map.of()).of(ResolvedType.of(type));
    }
  }

  /**
   * Supplies the values of a type, for a class that {@link #of} cannot build or in place of its
   * own: {@code Samples.with(Email.class, home, work).of(User.class)}. A primitive and its box are
   * one type.
   *
   * @throws IllegalArgumentException if there are no values, or one is null
   */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  public static <V> Source with(Class<V> type, V... values) {
    return Source.DEFAULT.with(type, values);
  }

  /**
   * Returns values of {@code type}, the same on every run: each constant of an enum, and otherwise
   * at most 64. They include extremes, values that differ in one component, and equal values that
   * are distinct objects. What a record's constructor rejects is left out.
   *
   * <p>The type may be a primitive or its box, {@code String}, {@code BigInteger}, {@code
   * BigDecimal}, {@code UUID}, {@code Currency}, a common {@code java.time} type or an enum; or a
   * record, sealed interface, array, {@code List}, {@code Set}, {@code Map} or {@code Optional} of
   * such types. A type variable with nothing to fix it gets integers, or values of its bound, if
   * they meet its {@code @Requires}. Otherwise it gets the first type given to {@link #with} that
   * does.
   *
   * @throws IllegalArgumentException if the type is none of these, or no value could be built
   */
  public static <T> List<T> of(Class<T> type) {
    return Source.DEFAULT.of(type);
  }

  List<?> of(ResolvedType type) {
    List<?> values = of(type, RECURSION);
    if (values.isEmpty()) {
      throw cannotBuild(type.raw(), "it has no values", null);
    }
    return List.copyOf(values);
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
    TypeVariable<?> variable = resolved.variable();
    List<?> supplied = variable == null ? source.supplied.get(box(type)) : given.get(variable);
    if (supplied != null) {
      return supplied;
    } else if (variable != null) {
      return fill(variable, new ResolvedType(type, List.of()), recursion);
    } else if (type.isEnum()) {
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

  /** The first values that meet the bounds and constraints of a variable that nothing fixes. */
  private List<?> fill(TypeVariable<?> variable, ResolvedType bound, int recursion) {
    List<List<?>> candidates = new ArrayList<>(source.supplied.values());
    // An axiom's variable may be a sample's own type argument, which only the caller knows.
    int position = given.isEmpty() ? 0 : candidates.size();
    candidates.addAll(given.values());
    IllegalArgumentException unsupported = null;
    try {
      candidates.add(position, of(bound, recursion));
    } catch (IllegalArgumentException e) {
      unsupported = e;
    }
    for (List<?> values : candidates) {
      if (values.stream().allMatch(value -> meets(value, variable))) {
        return values;
      }
    }
    throw unsupported != null
        ? unsupported
        : new IllegalArgumentException(
            "cannot build samples of the type variable %s of %s: no type at hand meets its bounds and @Requires; supply one with Samples.with"
                .formatted(variable, variable.getGenericDeclaration()));
  }

  private static boolean meets(Object value, TypeVariable<?> variable) {
    for (Type bound : variable.getBounds()) {
      if (!ResolvedType.erasure(bound).isInstance(value)) {
        return false;
      }
    }
    for (Requires requires : variable.getAnnotationsByType(Requires.class)) {
      if (satisfied(value, requires.value()) < requires.value().length
          || (requires.anyOf().length > 0 && satisfied(value, requires.anyOf()) == 0)) {
        return false;
      }
    }
    return true;
  }

  private static int satisfied(Object value, Class<?>[] required) {
    int count = 0;
    for (Class<?> each : required) {
      count += Dispatcher.satisfies(value.getClass(), each) ? 1 : 0;
    }
    return count;
  }

  private List<?> records(ResolvedType resolved, int recursion) {
    if (recursion == 0) {
      return List.of();
    }
    enclosing.push(resolved.raw());
    List<List<?>> choices = new ArrayList<>();
    for (RecordComponent component : resolved.raw().getRecordComponents()) {
      List<?> values =
          of(ResolvedType.of(component.getGenericType(), resolved.variables()), recursion);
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

  static Class<?> box(Class<?> type) {
    return MethodType.methodType(type).wrap().returnType();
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
            + "; pass a list of your own values instead, or supply them with Samples.with",
        cause);
  }
}

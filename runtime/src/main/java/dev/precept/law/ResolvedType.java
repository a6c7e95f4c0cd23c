package dev.precept.law;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A type with its variables filled in. An array's one argument is its element.
 *
 * @param variable the type variable that this is, if nothing fixes it. Then {@code raw} is its
 *     bound.
 */
record ResolvedType(
    Class<?> raw, List<ResolvedType> arguments, @Nullable TypeVariable<?> variable) {
  ResolvedType(Class<?> raw, List<ResolvedType> arguments) {
    this(raw, arguments, null);
  }

  /** A class whose type variables are open. */
  static ResolvedType of(Class<?> raw) {
    return raw.isArray()
        ? new ResolvedType(raw, List.of(of(raw.getComponentType())))
        : new ResolvedType(
            raw, Stream.of(raw.getTypeParameters()).map(ResolvedType::open).toList());
  }

  static ResolvedType of(Type type, Map<Type, ResolvedType> variables) {
    if (type instanceof ParameterizedType generic) {
      Class<?> base = (Class<?>) generic.getRawType();
      List<ResolvedType> given = new ArrayList<>();
      for (Type argument : generic.getActualTypeArguments()) {
        ResolvedType resolved = of(argument, variables);
        // A wildcard has its parameter's bound too.
        boolean any = resolved.raw == Object.class && resolved.variable == null;
        given.add(any ? of(base).arguments.get(given.size()) : resolved);
      }
      return new ResolvedType(base, given);
    } else if (type instanceof GenericArrayType array) {
      ResolvedType element = of(array.getGenericComponentType(), variables);
      return new ResolvedType(element.raw.arrayType(), List.of(element));
    } else if (type instanceof WildcardType wildcard) {
      Type[] lower = wildcard.getLowerBounds();
      return of(lower.length > 0 ? lower[0] : wildcard.getUpperBounds()[0], variables);
    } else if (type instanceof TypeVariable<?> variable) {
      return variables.getOrDefault(variable, open(variable));
    }
    return of((Class<?>) type);
  }

  /** What the type variables of this class and of its supertypes stand for. */
  Map<Type, ResolvedType> variables() {
    Map<Type, ResolvedType> variables = new HashMap<>();
    Type[] own = raw.getTypeParameters();
    for (int i = 0; i < Math.min(own.length, arguments.size()); i++) {
      variables.put(own[i], arguments.get(i));
    }
    for (Type parent : raw.getGenericInterfaces()) {
      variables.putAll(of(parent, variables).variables());
    }
    Type parent = raw.getGenericSuperclass();
    if (parent != null) {
      variables.putAll(of(parent, variables).variables());
    }
    return variables;
  }

  /** The direct subtype with this type's arguments. Empty if it declares incompatible ones. */
  Optional<ResolvedType> narrow(Class<?> subtype) {
    ResolvedType open = of(subtype);
    List<ResolvedType> given = new ArrayList<>(open.arguments);
    for (Type parent : subtype.getGenericInterfaces()) {
      if (parent instanceof ParameterizedType generic && generic.getRawType().equals(raw)) {
        Type[] passed = generic.getActualTypeArguments();
        for (int i = 0; i < Math.min(passed.length, arguments.size()); i++) {
          int index = List.of(subtype.getTypeParameters()).indexOf(passed[i]);
          if (index >= 0) {
            given.set(index, arguments.get(i));
          } else if (!arguments.get(i).raw.isAssignableFrom(of(passed[i], Map.of()).raw)) {
            return Optional.empty();
          }
        }
      }
    }
    return Optional.of(new ResolvedType(subtype, given));
  }

  ResolvedType argument(int index) {
    return index < arguments.size() ? arguments.get(index) : of(Object.class);
  }

  private static ResolvedType open(TypeVariable<?> variable) {
    return new ResolvedType(erasure(variable), List.of(), variable);
  }

  static Class<?> erasure(Type bound) {
    return bound instanceof TypeVariable<?> variable
        ? erasure(variable.getBounds()[0])
        : (Class<?>) (bound instanceof ParameterizedType generic ? generic.getRawType() : bound);
  }
}

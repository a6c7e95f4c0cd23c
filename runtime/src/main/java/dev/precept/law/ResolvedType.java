package dev.precept.law;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A type with its variables filled in. An array's one argument is its element. */
record ResolvedType(Class<?> raw, List<ResolvedType> arguments) {
  /** A class whose type variables stand for their bounds. */
  static ResolvedType of(Class<?> raw) {
    return raw.isArray()
        ? new ResolvedType(raw, List.of(of(raw.getComponentType())))
        : new ResolvedType(
            raw, Stream.of(raw.getTypeParameters()).map(ResolvedType::bound).toList());
  }

  /** Resolves a type that is written inside this type's declaration. */
  ResolvedType resolve(Type type) {
    if (type instanceof ParameterizedType generic) {
      Class<?> base = (Class<?>) generic.getRawType();
      List<ResolvedType> given = new ArrayList<>();
      for (Type argument : generic.getActualTypeArguments()) {
        ResolvedType resolved = resolve(argument);
        // A wildcard has its parameter's bound too.
        given.add(resolved.raw == Object.class ? of(base).arguments.get(given.size()) : resolved);
      }
      return new ResolvedType(base, given);
    } else if (type instanceof GenericArrayType array) {
      ResolvedType element = resolve(array.getGenericComponentType());
      return new ResolvedType(element.raw.arrayType(), List.of(element));
    } else if (type instanceof WildcardType wildcard) {
      Type[] lower = wildcard.getLowerBounds();
      return resolve(lower.length > 0 ? lower[0] : wildcard.getUpperBounds()[0]);
    } else if (type instanceof TypeVariable<?> variable) {
      int index = List.of(raw.getTypeParameters()).indexOf(variable);
      return index >= 0 && index < arguments.size() ? arguments.get(index) : bound(variable);
    }
    return of((Class<?>) type);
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
          } else if (!arguments.get(i).raw.isAssignableFrom(open.resolve(passed[i]).raw)) {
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

  /** Erased, because a bound may name its own variable. */
  private static ResolvedType bound(TypeVariable<?> variable) {
    Type bound = variable.getBounds()[0];
    if (bound instanceof TypeVariable<?> other) {
      return bound(other);
    }
    Type erased = bound instanceof ParameterizedType generic ? generic.getRawType() : bound;
    return new ResolvedType((Class<?>) erased, List.of());
  }
}

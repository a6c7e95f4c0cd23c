package dev.precept.concept;

import java.lang.invoke.MethodType;
import java.util.List;

/** Java's rules of subtyping and assignment, for erased types. */
final class Conversions {
  private static final List<Class<?>> WIDENING =
      List.of(byte.class, short.class, int.class, long.class, float.class, double.class);

  private Conversions() {}

  /** As in the language, {@code int} is a subtype of {@code long}. */
  static boolean isSubtype(Class<?> type, Class<?> supertype) {
    if (supertype.isAssignableFrom(type)) {
      return true;
    }
    int rank = WIDENING.indexOf(type == char.class ? short.class : type);
    return rank >= 0 && rank < WIDENING.indexOf(supertype);
  }

  static boolean isAssignable(Class<?> from, Class<?> to) {
    return isSubtype(to.isPrimitive() ? unbox(from) : box(from), to);
  }

  static Class<?> box(Class<?> type) {
    return MethodType.methodType(type).wrap().returnType();
  }

  static Class<?> innermost(Class<?> type) {
    return type.isArray() ? innermost(type.getComponentType()) : type;
  }

  private static Class<?> unbox(Class<?> type) {
    return MethodType.methodType(type).unwrap().returnType();
  }
}

package dev.precept.concept;

import dev.precept.Customization;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The methods of a class as its source has them: without bridges, and with generic overrides. */
final class Members {
  private Members() {}

  /** The class and each of its supertypes once, nearest first. */
  static List<Class<?>> hierarchy(Class<?> type) {
    List<Class<?>> found = new ArrayList<>(List.of(type));
    for (int next = 0; next < found.size(); next++) {
      Class<?> each = found.get(next);
      Stream.concat(Stream.ofNullable(each.getSuperclass()), Stream.of(each.getInterfaces()))
          .filter(supertype -> !found.contains(supertype))
          .forEachOrdered(found::add);
    }
    return found;
  }

  /** The methods of that name that the class or a supertype declares, nearest first. */
  static List<Method> named(String name, Class<?> type) {
    return declaredBy(type).filter(method -> method.getName().equals(name)).toList();
  }

  /** The customizations of that operation in the class and its supertypes, nearest first. */
  static List<Method> customizing(String operation, Class<?> type) {
    return declaredBy(type)
        .filter(
            method -> {
              Customization marked = method.getAnnotation(Customization.class);
              return marked != null
                  && operation.equals(marked.value().isEmpty() ? method.getName() : marked.value());
            })
        .toList();
  }

  private static Stream<Method> declaredBy(Class<?> type) {
    return hierarchy(type).stream()
        .flatMap(each -> Stream.of(each.getDeclaredMethods()))
        .filter(method -> !method.isSynthetic());
  }

  /**
   * Every declaration in the class's hierarchy that is override-equivalent to the method, as a
   * member of that class.
   */
  static List<Method> family(Method method, Class<?> type) {
    if (!isVirtual(method)) {
      return List.of(method);
    }
    return named(method.getName(), type).stream()
        .filter(
            other ->
                other.equals(method)
                    || (isVirtual(other) && areOverrideEquivalent(method, other, type)))
        .toList();
  }

  /** The members of a family that no other member overrides. */
  static List<Method> nearest(List<Method> family) {
    return family.stream()
        .filter(method -> family.stream().noneMatch(other -> isBelow(other, method)))
        .toList();
  }

  static boolean isVirtual(Method method) {
    return (method.getModifiers() & (Modifier.STATIC | Modifier.PRIVATE)) == 0;
  }

  static Class<?> erase(Type type, Map<Type, Class<?>> variables) {
    if (type instanceof ParameterizedType parameterized) {
      return (Class<?>) parameterized.getRawType();
    }
    if (type instanceof GenericArrayType array) {
      return erase(array.getGenericComponentType(), variables).arrayType();
    }
    if (type instanceof WildcardType wildcard) {
      return erase(wildcard.getUpperBounds()[0], variables);
    }
    if (type instanceof TypeVariable<?> variable) {
      Class<?> argument = variables.get(variable);
      return argument != null ? argument : erase(variable.getBounds()[0], variables);
    }
    return (Class<?>) type;
  }

  private static boolean areOverrideEquivalent(Method method, Method other, Class<?> type) {
    if (method.getParameterCount() != other.getParameterCount()
        || !isVisibleTo(method, other)
        || !isVisibleTo(other, method)) {
      return false;
    }
    // An override by erasure no longer matches once a subclass fills in the type arguments.
    return Arrays.equals(method.getParameterTypes(), other.getParameterTypes())
        || Stream.of(type, method.getDeclaringClass(), other.getDeclaringClass())
            .map(Members::typeArguments)
            .anyMatch(given -> parameters(method, given).equals(parameters(other, given)));
  }

  private static List<Class<?>> parameters(Method method, Map<Type, Class<?>> variables) {
    return Stream.of(method.getGenericParameterTypes())
        .<Class<?>>map(parameter -> erase(parameter, variables))
        .toList();
  }

  /** What the class gives for each type parameter of its supertypes, erased. */
  private static Map<Type, Class<?>> typeArguments(Class<?> type) {
    Map<Type, Class<?>> given = new HashMap<>();
    for (Class<?> each : hierarchy(type)) {
      Stream.concat(
              Stream.ofNullable(each.getGenericSuperclass()),
              Stream.of(each.getGenericInterfaces()))
          .forEachOrdered(supertype -> bind(supertype, given));
    }
    return given;
  }

  private static void bind(Type supertype, Map<Type, Class<?>> given) {
    for (Type part = supertype;
        part instanceof ParameterizedType applied;
        part = applied.getOwnerType()) {
      Type[] parameters = ((Class<?>) applied.getRawType()).getTypeParameters();
      for (int i = 0; i < parameters.length; i++) {
        given.putIfAbsent(parameters[i], erase(applied.getActualTypeArguments()[i], given));
      }
    }
  }

  private static boolean isVisibleTo(Method method, Method other) {
    return (method.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
        || method
            .getDeclaringClass()
            .getPackageName()
            .equals(other.getDeclaringClass().getPackageName());
  }

  private static boolean isBelow(Method lower, Method upper) {
    return lower.getDeclaringClass() != upper.getDeclaringClass()
        && upper.getDeclaringClass().isAssignableFrom(lower.getDeclaringClass());
  }
}

package dev.precept.spring;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.core.ResolvableType;

/**
 * Supertypes and overrides, by reflection. A method's <em>family</em> is all the declarations that
 * are one method in a given type.
 */
final class Hierarchy {
  private Hierarchy() {}

  /** The type and its supertypes, nearest first, without the JDK's. */
  static List<Class<?>> of(Class<?> type) {
    Set<Class<?>> found = new LinkedHashSet<>();
    Deque<Class<?>> pending = new ArrayDeque<>(List.of(type));
    while (!pending.isEmpty()) {
      Class<?> next = pending.remove();
      if (!isJdk(next) && found.add(next)) {
        Stream.ofNullable(next.getSuperclass()).forEach(pending::add);
        pending.addAll(List.of(next.getInterfaces()));
      }
    }
    return List.copyOf(found);
  }

  static boolean isJdk(Class<?> type) {
    return type.getClassLoader() == null || type.getName().startsWith("java.");
  }

  /** The methods that a type declares in its source. */
  static Stream<Method> declaredIn(Class<?> type) {
    return Stream.of(type.getDeclaredMethods()).filter(method -> !method.isSynthetic());
  }

  static List<Method> family(Method method, Class<?> type) {
    if (!isVirtual(method)) {
      return List.of(method);
    }
    List<Method> family =
        of(type).stream()
            .flatMap(Hierarchy::declaredIn)
            .filter(other -> other.equals(method) || areOne(method, other, type))
            .toList();
    return family.isEmpty() ? List.of(method) : family;
  }

  /** The members of a family that no other member overrides. */
  static List<Method> nearest(List<Method> family) {
    return family.stream()
        .filter(upper -> family.stream().noneMatch(lower -> overrides(lower, upper)))
        .toList();
  }

  /** The methods that this one overrides directly. */
  static List<Method> overriddenBy(Method method) {
    return nearest(
        family(method, method.getDeclaringClass()).stream()
            .filter(other -> other.getDeclaringClass() != method.getDeclaringClass())
            .toList());
  }

  /** Whether this is a class's method with a body, which wins over any interface's. */
  static boolean isImplementation(Method method) {
    return !method.getDeclaringClass().isInterface() && !Modifier.isAbstract(method.getModifiers());
  }

  static boolean isVirtual(Method method) {
    return (method.getModifiers() & (Modifier.STATIC | Modifier.PRIVATE)) == 0;
  }

  /** Whether code in {@code type} can see the method by its package and modifiers. */
  static boolean isSeenFrom(Method method, Class<?> type) {
    return (method.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
        || method.getDeclaringClass().getPackageName().equals(type.getPackageName());
  }

  private static boolean overrides(Method lower, Method upper) {
    Class<?> owner = lower.getDeclaringClass();
    return owner != upper.getDeclaringClass()
        && upper.getDeclaringClass().isAssignableFrom(owner)
        && areOne(lower, upper, owner);
  }

  private static boolean areOne(Method one, Method other, Class<?> type) {
    return one.getName().equals(other.getName())
        && one.getParameterCount() == other.getParameterCount()
        && isVirtual(other)
        && isSeenFrom(one, other.getDeclaringClass())
        && isSeenFrom(other, one.getDeclaringClass())
        // An override by erasure no longer matches once a subtype fills in the type arguments.
        && (Arrays.equals(one.getParameterTypes(), other.getParameterTypes())
            || Stream.of(type, one.getDeclaringClass(), other.getDeclaringClass())
                .anyMatch(view -> parametersIn(view, one).equals(parametersIn(view, other))));
  }

  private static List<Class<?>> parametersIn(Class<?> type, Method method) {
    return IntStream.range(0, method.getParameterCount())
        .<Class<?>>mapToObj(
            index ->
                ResolvableType.forMethodParameter(method, index, type)
                    .resolve(method.getParameterTypes()[index]))
        .toList();
  }
}

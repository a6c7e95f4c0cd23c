package dev.precept.spring;

import dev.precept.On;
import dev.precept.RequiresPermission;
import dev.precept.Unrestricted;
import java.lang.annotation.Annotation;
import java.lang.annotation.Inherited;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.util.ReflectionUtils;

/** Reads the permission annotations on one declaration, through users' own annotations too. */
final class PermissionAnnotations {
  private PermissionAnnotations() {}

  /** The clauses that a method or type states. A class also has the inherited annotations. */
  static Set<Set<String>> clausesOn(AnnotatedElement declaration) {
    Deque<Annotation> pending = new ArrayDeque<>(List.of(declaration.getDeclaredAnnotations()));
    if (declaration instanceof Class<?> type) {
      for (Class<?> above = type.getSuperclass(); above != null; above = above.getSuperclass()) {
        Stream.of(above.getDeclaredAnnotations())
            .filter(each -> each.annotationType().isAnnotationPresent(Inherited.class))
            .forEach(pending::add);
      }
    }
    Set<Set<String>> clauses = new LinkedHashSet<>();
    Set<Class<?>> seen = new HashSet<>();
    while (!pending.isEmpty()) {
      Annotation next = pending.remove();
      if (next instanceof RequiresPermission requires) {
        Stream.of(requires.value()).map(Set::of).forEach(clauses::add);
        if (requires.anyOf().length > 0) {
          clauses.add(new TreeSet<>(List.of(requires.anyOf())));
        }
      } else if (!Hierarchy.isJdk(next.annotationType())) {
        pending.addAll(repeatedIn(next));
        if (seen.add(next.annotationType())) {
          pending.addAll(List.of(next.annotationType().getDeclaredAnnotations()));
        }
      }
    }
    return clauses;
  }

  static boolean hasRequirement(AnnotatedElement declaration) {
    return !clausesOn(declaration).isEmpty();
  }

  static boolean isUnrestricted(Method method) {
    return method.isAnnotationPresent(Unrestricted.class);
  }

  /** Whether the method has its own requirement or {@code @Unrestricted}, and so inherits none. */
  static boolean isExplicit(Method method) {
    return isUnrestricted(method) || hasRequirement(method);
  }

  /** The indexes of the parameters marked {@code @On}. */
  static Set<Integer> resourceParameters(Method method) {
    Parameter[] parameters = method.getParameters();
    return IntStream.range(0, parameters.length)
        .filter(index -> parameters[index].isAnnotationPresent(On.class))
        .boxed()
        .collect(Collectors.toSet());
  }

  private static List<Annotation> repeatedIn(Annotation container) {
    Method member = ReflectionUtils.findMethod(container.annotationType(), "value");
    Class<?> type = member == null ? Object.class : member.getReturnType();
    if (!type.isAnnotation() && !Annotation[].class.isAssignableFrom(type)) {
      return List.of();
    }
    Object value = Objects.requireNonNull(AnnotationUtils.getValue(container));
    return value instanceof Annotation[] several ? List.of(several) : List.of((Annotation) value);
  }
}

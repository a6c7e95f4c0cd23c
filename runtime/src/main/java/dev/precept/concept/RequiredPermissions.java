package dev.precept.concept;

import dev.precept.On;
import dev.precept.RequiresPermission;
import dev.precept.Unrestricted;
import java.lang.annotation.Annotation;
import java.lang.annotation.Inherited;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The permissions that a method requires of its callers, from its own annotations, its type's and
 * those that it inherits. The processor reads the same from source, and the two must agree.
 */
final class RequiredPermissions {
  static final int IN_GENERAL = -1;

  /** One of the permissions is needed, in general or for the argument at that index. */
  record Clause(int parameter, List<String> anyOf) {
    boolean isGeneral() {
      return parameter == IN_GENERAL;
    }
  }

  private RequiredPermissions() {}

  static boolean implies(Collection<Clause> held, Collection<Clause> asked) {
    return asked.stream()
        .allMatch(
            wanted ->
                held.stream()
                    .anyMatch(
                        has ->
                            has.parameter == wanted.parameter
                                && wanted.anyOf.containsAll(has.anyOf)));
  }

  /** What the member requires, whichever class it is called through. */
  static List<Clause> declared(Executable member) {
    List<Integer> resources = resourcesOf(member);
    List<List<String>> stated = stated(member);
    if (!(member instanceof Method method)) {
      return on(resources, stated);
    }
    Class<?> owner = method.getDeclaringClass();
    if (isCoveredByTypes(method) && !isUnrestricted(method)) {
      stated.addAll(stated(owner));
    }
    if (isExplicit(method)) {
      return on(resources, stated);
    }
    List<Method> above = new ArrayList<>(Members.family(method, owner));
    above.removeIf(other -> other.getDeclaringClass() == owner);
    List<Clause> required = sum(Members.nearest(above));
    if (resources.isEmpty()) {
      required.addAll(on(resourcesIn(required), stated));
      return required;
    }
    required.forEach(clause -> stated.add(clause.anyOf));
    return on(resources, stated);
  }

  /** What the method requires when it is called on {@code receiver}. */
  static List<Clause> ofCall(Method method, Class<?> receiver) {
    if (!isCoveredByTypes(method)) {
      return declared(method);
    }
    List<Method> family = Members.family(method, receiver);
    List<Method> nearest = Members.nearest(family);
    List<Method> deciding =
        nearest.stream()
            .filter(RequiredPermissions::isImplementation)
            .filter(RequiredPermissions::isExplicit)
            .toList();
    List<Clause> required = sum(deciding.isEmpty() ? nearest : deciding);
    List<Method> explicit = family.stream().filter(RequiredPermissions::isExplicit).toList();
    if (!explicit.isEmpty()
        && Members.nearest(explicit).stream().allMatch(RequiredPermissions::isUnrestricted)) {
      return required;
    }
    List<Integer> resources = required.isEmpty() ? resourcesOf(method) : resourcesIn(required);
    for (Class<?> type : Members.hierarchy(receiver)) {
      // A method's own annotation in a subtype replaces the requirement of this type.
      if (family.stream().anyMatch(each -> each.getDeclaringClass().isAssignableFrom(type))
          && explicit.stream().noneMatch(each -> type.isAssignableFrom(each.getDeclaringClass()))) {
        required.addAll(on(resources, stated(type)));
      }
    }
    return required;
  }

  private static List<Clause> sum(List<Method> methods) {
    List<Clause> sum = new ArrayList<>();
    methods.forEach(method -> sum.addAll(declared(method)));
    return sum;
  }

  private static List<Clause> on(List<Integer> resources, List<List<String>> stated) {
    List<Clause> clauses = new ArrayList<>();
    for (int parameter : resources.isEmpty() ? List.of(IN_GENERAL) : resources) {
      stated.forEach(anyOf -> clauses.add(new Clause(parameter, anyOf)));
    }
    return clauses;
  }

  private static List<Integer> resourcesOf(Executable member) {
    return IntStream.range(0, member.getParameterCount())
        .filter(index -> member.getParameters()[index].isAnnotationPresent(On.class))
        .boxed()
        .toList();
  }

  private static List<Integer> resourcesIn(List<Clause> required) {
    return required.stream().filter(c -> !c.isGeneral()).map(Clause::parameter).distinct().toList();
  }

  /** What the declaration's annotations require, through users' own annotations too. */
  private static List<List<String>> stated(AnnotatedElement declaration) {
    List<List<String>> clauses = new ArrayList<>();
    Set<Class<?>> seen = new HashSet<>();
    Deque<Annotation> pending = new ArrayDeque<>(annotationsOn(declaration));
    while (!pending.isEmpty()) {
      Annotation annotation = pending.remove();
      Class<?> kind = annotation.annotationType();
      if (annotation instanceof RequiresPermission requires) {
        Stream.of(requires.value()).map(List::of).forEachOrdered(clauses::add);
        if (requires.anyOf().length > 0) {
          clauses.add(List.of(requires.anyOf()));
        }
      } else if (!kind.getName().startsWith("java.")) {
        pending.addAll(repeatedIn(annotation));
        if (seen.add(kind)) {
          pending.addAll(List.of(kind.getDeclaredAnnotations()));
        }
      }
    }
    return clauses;
  }

  /** Unlike {@code getAnnotations}, this lets no inherited annotation hide another. */
  private static List<Annotation> annotationsOn(AnnotatedElement declaration) {
    List<Annotation> annotations = new ArrayList<>(List.of(declaration.getDeclaredAnnotations()));
    if (declaration instanceof Class<?> type) {
      for (Class<?> above = type.getSuperclass(); above != null; above = above.getSuperclass()) {
        Stream.of(above.getDeclaredAnnotations())
            .filter(each -> each.annotationType().isAnnotationPresent(Inherited.class))
            .forEachOrdered(annotations::add);
      }
    }
    return annotations;
  }

  private static List<Annotation> repeatedIn(Annotation container) {
    for (Method member : container.annotationType().getDeclaredMethods()) {
      if (member.getName().equals("value")
          && Conversions.innermost(member.getReturnType()).isAnnotation()) {
        try {
          // Method.invoke would need access to the annotation's type.
          Object value = Proxy.getInvocationHandler(container).invoke(container, member, null);
          return value instanceof Annotation[] all ? List.of(all) : List.of((Annotation) value);
        } catch (Throwable unreadable) {
          throw new LinkageError("cannot tell what " + member + " requires", unreadable);
        }
      }
    }
    return List.of();
  }

  private static boolean isExplicit(Method method) {
    return isUnrestricted(method) || !stated(method).isEmpty();
  }

  private static boolean isUnrestricted(Method method) {
    return method.isAnnotationPresent(Unrestricted.class);
  }

  private static boolean isImplementation(Method method) {
    return !method.getDeclaringClass().isInterface() && !Modifier.isAbstract(method.getModifiers());
  }

  private static boolean isCoveredByTypes(Method method) {
    return Members.family(method, method.getDeclaringClass()).stream()
        .noneMatch(each -> each.getDeclaringClass() == Object.class);
  }
}

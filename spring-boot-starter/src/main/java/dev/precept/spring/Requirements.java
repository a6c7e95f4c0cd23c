package dev.precept.spring;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.util.ReflectionUtils;

/**
 * Works out by reflection what a method requires. It repeats the compiler's {@code
 * RequirementResolver}, and {@code AgreementTest} keeps the two alike.
 */
final class Requirements {
  private static final ClassValue<Boolean> DECLARES_ONE =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return PermissionAnnotations.hasRequirement(type)
              || Stream.<Executable>concat(
                      Hierarchy.declaredIn(type), Stream.of(type.getDeclaredConstructors()))
                  .anyMatch(PermissionAnnotations::hasRequirement);
        }
      };

  private Requirements() {}

  /** Whether the type or a supertype declares any requirement. */
  static boolean involve(Class<?> type) {
    return Hierarchy.of(type).stream().anyMatch(DECLARES_ONE::get);
  }

  /** What every caller needs, whatever the receiver's type. The method's body assumes this. */
  static Requirement declared(Method method) {
    Set<Integer> resources = PermissionAnnotations.resourceParameters(method);
    Set<Set<String>> stated = PermissionAnnotations.clausesOn(method);
    if (takesTypeRequirement(method) && !PermissionAnnotations.isUnrestricted(method)) {
      stated =
          Requirement.union(stated, PermissionAnnotations.clausesOn(method.getDeclaringClass()));
    }
    if (PermissionAnnotations.isExplicit(method)) {
      return Requirement.of(stated, resources);
    }
    Requirement inherited = allOf(Hierarchy.overriddenBy(method));
    return resources.isEmpty()
        ? inherited.and(Requirement.of(stated, inherited.parameters()))
        : Requirement.of(Requirement.union(stated, inherited.anywhere()), resources);
  }

  /** What a call requires when the receiver's type is {@code receiver}. */
  static Requirement ofCall(Method method, Class<?> receiver) {
    if (!takesTypeRequirement(method)) {
      return declared(method);
    }
    List<Method> family = Hierarchy.family(method, receiver);
    List<Method> nearest = Hierarchy.nearest(family);
    List<Method> explicit = family.stream().filter(PermissionAnnotations::isExplicit).toList();
    List<Method> deciding =
        nearest.stream().filter(Hierarchy::isImplementation).filter(explicit::contains).toList();
    Requirement required = allOf(deciding.isEmpty() ? nearest : deciding);
    if (!explicit.isEmpty()
        && Hierarchy.nearest(explicit).stream().allMatch(PermissionAnnotations::isUnrestricted)) {
      return required;
    }
    Set<Integer> resources =
        required.isNone()
            ? PermissionAnnotations.resourceParameters(family.get(0))
            : required.parameters();
    for (Class<?> type : Hierarchy.of(receiver)) {
      // An annotated method in a subtype replaces the requirement of this supertype.
      if (family.stream().anyMatch(member -> member.getDeclaringClass().isAssignableFrom(type))
          && explicit.stream()
              .noneMatch(member -> type.isAssignableFrom(member.getDeclaringClass()))) {
        required = required.and(Requirement.of(PermissionAnnotations.clausesOn(type), resources));
      }
    }
    return required;
  }

  private static Requirement allOf(List<Method> methods) {
    return methods.stream().map(Requirements::declared).reduce(Requirement.NONE, Requirement::and);
  }

  private static boolean takesTypeRequirement(Method method) {
    return !Modifier.isPrivate(method.getModifiers()) && !ReflectionUtils.isObjectMethod(method);
  }
}

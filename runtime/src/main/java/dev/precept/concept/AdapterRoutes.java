package dev.precept.concept;

import dev.precept.Concept;
import dev.precept.Models;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;

/** Finds the static methods that are generated for a {@code @Models} type, inside its adapter. */
final class AdapterRoutes {
  private static final ClassValue<AtomicReference<Lookup>> REGISTERED =
      new ClassValue<>() {
        @Override
        protected AtomicReference<Lookup> computeValue(Class<?> routes) {
          return new AtomicReference<>();
        }
      };

  private AdapterRoutes() {}

  static void register(Lookup routes) {
    if (!routes.hasFullPrivilegeAccess()) {
      throw new IllegalArgumentException("a class can only register its own lookup");
    }
    REGISTERED.get(routes.lookupClass()).set(routes);
  }

  /**
   * The adapter's route for the operation. Empty for a subclass, which may have more specific
   * methods, and for an operation that is newer than the adapter.
   */
  static Optional<Route> route(Class<?> type, Class<?> concept, Operation operation) {
    return conceptsOf(type).contains(concept)
        ? lookupOf(type, concept).flatMap(routes -> route(routes, operation))
        : Optional.empty();
  }

  /**
   * The lookups that the class's {@code @Models} adapters registered, which give access to its
   * module.
   */
  static Stream<Lookup> lookupsOf(Class<?> type) {
    return conceptsOf(type).stream().flatMap(concept -> lookupOf(type, concept).stream());
  }

  private static Optional<Route> route(Lookup routes, Operation operation) {
    for (Method method : routes.lookupClass().getDeclaredMethods()) {
      if (method.getName().equals(operation.key)
          && method.getParameterCount() == operation.parameters.size() + 1) {
        try {
          return Optional.of(MethodLinker.route(routes.unreflect(method), operation));
        } catch (IllegalAccessException e) {
          throw new LinkageError(routes + " cannot call its own method", e);
        }
      }
    }
    return Optional.empty();
  }

  /** The concepts that the class itself names in {@code @Models}. */
  static List<Class<?>> conceptsOf(Class<?> type) {
    Models models = type.getDeclaredAnnotation(Models.class);
    try {
      return Stream.of(models == null ? new Class<?>[0] : models.value())
          .filter(each -> each.isAnnotationPresent(Concept.class))
          .toList();
    } catch (TypeNotPresentException optionalDependency) {
      return List.of();
    }
  }

  private static Optional<Lookup> lookupOf(Class<?> type, Class<?> concept) {
    String name = generatedName(type, "As" + flatName(concept) + "$Routes");
    try {
      // Initialising the class needs no access to it, and makes it register its lookup.
      Class<?> routes = Class.forName(name, true, type.getClassLoader());
      return Optional.ofNullable(REGISTERED.get(routes).get());
    } catch (ClassNotFoundException compiledWithoutTheProcessor) {
      return Optional.empty();
    }
  }

  /** The name of a class that Precept generates beside the type. */
  static String generatedName(Class<?> type, String suffix) {
    String prefix = type.getPackageName().isEmpty() ? "" : type.getPackageName() + ".";
    return prefix + flatName(type) + suffix;
  }

  private static String flatName(Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    return (outer == null ? "" : flatName(outer) + "_") + type.getSimpleName();
  }
}

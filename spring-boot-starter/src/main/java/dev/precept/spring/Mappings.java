package dev.precept.spring;

import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.core.BridgeMethodResolver;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.service.annotation.HttpExchange;

/** One class's request mappings, and what each requires. */
final class Mappings {
  private static final ClassValue<Mappings> BY_CLASS =
      new ClassValue<>() {
        @Override
        protected Mappings computeValue(Class<?> type) {
          return new Mappings(type);
        }
      };

  private final Class<?> type;
  private final Map<Method, MappingCheck> checks = new ConcurrentHashMap<>();

  private Mappings(Class<?> type) {
    this.type = type;
  }

  static Mappings of(Class<?> type) {
    return BY_CLASS.get(type);
  }

  /** The declarations that run for the class's mappings. */
  List<Method> handlers() {
    return Hierarchy.of(type).stream()
        .flatMap(Hierarchy::declaredIn)
        .filter(this::hasMappingAnnotation)
        .map(method -> Hierarchy.nearest(Hierarchy.family(method, type)))
        .map(
            nearest ->
                nearest.stream()
                    .filter(Hierarchy::isImplementation)
                    .findFirst()
                    .orElse(nearest.get(0)))
        .distinct()
        .sorted(Comparator.comparing(Method::toString))
        .toList();
  }

  /** Takes any declaration of the method. */
  MappingCheck checkOf(Method method) {
    MappingCheck known = checks.get(method);
    return known != null ? known : checks.computeIfAbsent(method, this::read);
  }

  private MappingCheck read(Method method) {
    Method written = BridgeMethodResolver.findBridgedMethod(method);
    return new MappingCheck(
        Requirements.ofCall(written, type),
        Hierarchy.family(written, type).stream().anyMatch(this::hasMappingAnnotation));
  }

  /** Outside a controller, an exchange method of an interface belongs to a client. */
  private boolean hasMappingAnnotation(Method method) {
    MergedAnnotations annotations = MergedAnnotations.from(method);
    return annotations.isPresent(RequestMapping.class)
        || (annotations.isPresent(HttpExchange.class)
            && (!method.getDeclaringClass().isInterface()
                || AnnotatedElementUtils.hasAnnotation(type, Controller.class)));
  }
}

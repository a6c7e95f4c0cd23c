package dev.precept.processor.permission;

import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Methods;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Words the fix that moves a requirement of a type's method into a check in its body. */
record Relocation(TypeElement type, RequirementResolver demands) {

  /** For a method that must end up with no requirement. */
  String of(ExecutableElement method, MethodRequirement demand) {
    List<String> checks = new ArrayList<>();
    if (!demand.general().isNone()) {
      checks.add(Advice.check(demand.general(), Optional.empty()));
    }
    demand
        .byParameter()
        .forEach(
            (index, needed) -> {
              String resource = method.getParameters().get(index).getSimpleName().toString();
              checks.add(Advice.check(needed, Optional.of(resource)));
            });
    return "%s, and start %s with %s"
        .formatted(removal(method), bodyOf(method), String.join("; ", checks));
  }

  /** For an override that asks for more than was {@code promised}, which it may still inherit. */
  String ofExcess(ExecutableElement method, MethodRequirement asked, MethodRequirement promised) {
    boolean inherits =
        Methods.owner(method).equals(type)
            && asked.byParameter().isEmpty()
            && demands.annotations().hasRequirement(method)
            && !demands.annotations().hasRequirement(type)
            && !promised.isNone()
            && demands.overrides().overriddenBy(method).stream()
                .map(demands::declared)
                .allMatch(promised::equals);
    if (!inherits) {
      return of(method, asked);
    }
    Requirement excess = asked.general().beyond(promised.general());
    return "remove the requirement, and start %s with %s"
        .formatted(bodyOf(method), Advice.check(excess, Optional.empty()));
  }

  private String removal(ExecutableElement method) {
    if (!Methods.owner(method).equals(type)) {
      return method.getKind() == ElementKind.CONSTRUCTOR
          ? "remove the requirement from " + Describe.method(method)
          : "override the method in " + Describe.type(type) + " as @Unrestricted";
    }
    if (!demands.annotations().hasRequirement(method)) {
      return "mark the method @Unrestricted";
    }
    String written =
        PermissionAnnotations.resourceParameters(method).isEmpty()
            ? "the requirement"
            : "the requirement and @On";
    return needsOptOut(method) ? "replace " + written + " with @Unrestricted" : "remove " + written;
  }

  /** Whether the bare method would still have a requirement, or would have to state one. */
  private boolean needsOptOut(ExecutableElement method) {
    return method.getKind() == ElementKind.METHOD
        && !method.getModifiers().contains(Modifier.PRIVATE)
        && (Annotations.has(type, PermissionAnnotations.GUARDED)
            || demands.methods().hierarchy(type).stream()
                .anyMatch(demands.annotations()::hasRequirement)
            || demands.overrides().overriddenBy(method).stream()
                .anyMatch(above -> !demands.declared(above).isNone()));
  }

  private static String bodyOf(ExecutableElement method) {
    return method.getModifiers().contains(Modifier.ABSTRACT) ? "each implementation" : "the body";
  }
}

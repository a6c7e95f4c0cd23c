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

/** Builds the advice to replace a method's annotation with a run-time check in its body. */
record RuntimeCheckAdvice(TypeElement type, RequirementResolver resolver) {

  /** For a method that must end up with no requirement. */
  String of(ExecutableElement method, MethodRequirement required) {
    List<String> checks = new ArrayList<>();
    if (!required.general().isNone()) {
      checks.add(PermissionSnippets.check(required.general(), Optional.empty()));
    }
    required
        .byParameter()
        .forEach(
            (index, needed) -> {
              String resource = method.getParameters().get(index).getSimpleName().toString();
              checks.add(PermissionSnippets.check(needed, Optional.of(resource)));
            });
    return "%s, and start %s with %s"
        .formatted(removal(method), bodyOf(method), String.join("; ", checks));
  }

  /** For an override that requires more than it inherits. It may keep the inherited part. */
  String ofExcess(
      ExecutableElement method, MethodRequirement required, MethodRequirement inherited) {
    boolean inherits =
        Methods.owner(method).equals(type)
            && required.byParameter().isEmpty()
            && resolver.annotations().hasRequirement(method)
            && !resolver.annotations().hasRequirement(type)
            && !inherited.isNone()
            && resolver.overrides().overriddenBy(method).stream()
                .map(resolver::declared)
                .allMatch(inherited::equals);
    if (!inherits) {
      return of(method, required);
    }
    Requirement excess = required.general().beyond(inherited.general());
    return "remove the requirement, and start %s with %s"
        .formatted(bodyOf(method), PermissionSnippets.check(excess, Optional.empty()));
  }

  private String removal(ExecutableElement method) {
    if (!Methods.owner(method).equals(type)) {
      return method.getKind() == ElementKind.CONSTRUCTOR
          ? "remove the requirement from " + Describe.method(method)
          : "override the method in " + Describe.type(type) + " as @Unrestricted";
    }
    if (!resolver.annotations().hasRequirement(method)) {
      return "mark the method @Unrestricted";
    }
    String written =
        PermissionAnnotations.resourceParameters(method).isEmpty()
            ? "the requirement"
            : "the requirement and @On";
    return needsOptOut(method) ? "replace " + written + " with @Unrestricted" : "remove " + written;
  }

  /**
   * Whether the method, without its annotation, would still inherit a requirement or need to
   * declare one.
   */
  private boolean needsOptOut(ExecutableElement method) {
    return method.getKind() == ElementKind.METHOD
        && !method.getModifiers().contains(Modifier.PRIVATE)
        && (Annotations.has(type, PermissionAnnotations.GUARDED)
            || resolver.methods().hierarchy(type).stream()
                .anyMatch(resolver.annotations()::hasRequirement)
            || resolver.overrides().overriddenBy(method).stream()
                .anyMatch(above -> !resolver.declared(above).isNone()));
  }

  private static String bodyOf(ExecutableElement method) {
    return method.getModifiers().contains(Modifier.ABSTRACT) ? "each implementation" : "the body";
  }
}

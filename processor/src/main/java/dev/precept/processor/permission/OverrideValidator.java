package dev.precept.processor.permission;

import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;

/**
 * Finds requirements that a caller could bypass: by calling through a supertype that requires less,
 * or because the caller is a framework.
 */
final class OverrideValidator {
  private final TypeElement type;
  private final RequirementResolver resolver;
  private final Methods methods;
  private final OverrideResolver overrides;

  private OverrideValidator(TypeElement type, RequirementResolver resolver) {
    this.type = type;
    this.resolver = resolver;
    this.methods = resolver.methods();
    this.overrides = resolver.overrides();
  }

  static List<Finding> unchecked(TypeElement type, RequirementResolver resolver) {
    return resolver.involves(type) ? new OverrideValidator(type, resolver).find() : List.of();
  }

  private List<Finding> find() {
    EntryPointValidator entries = new EntryPointValidator(type, resolver);
    Optional<Finding> repository = entries.ofRepository();
    if (repository.isPresent()) {
      return List.of(repository.get());
    }
    List<Finding> findings = new ArrayList<>();
    findings.addAll(new MappingValidator(type, resolver).mistakes());
    entries.ofSuperConstructor().ifPresent(findings::add);
    for (Element member : type.getEnclosedElements()) {
      if (member instanceof ExecutableElement method && !Methods.isVirtual(method)) {
        entries.of(List.of(method)).ifPresent(findings::add);
      }
    }
    for (List<ExecutableElement> family : methods.families(type)) {
      List<ExecutableElement> nearest = overrides.nearest(family);
      entries
          .of(family)
          .or(() -> badOverride(nearest))
          .or(() -> badCapture(nearest))
          .ifPresent(findings::add);
    }
    return findings;
  }

  private Optional<Finding> badOverride(List<ExecutableElement> nearest) {
    ExecutableElement first = nearest.get(0);
    if (Methods.owner(first).equals(type)) {
      List<ExecutableElement> overridden = overrides.overriddenBy(first);
      Optional<Finding> undecided =
          resolver.annotations().isExplicit(first) ? Optional.empty() : conflict(first, overridden);
      return undecided.or(() -> requiresMore(first, overridden));
    }
    if (supertypesOf(type).anyMatch(supertype -> overrides.areOneIn(supertype, nearest))) {
      return Optional.empty();
    }
    List<ExecutableElement> implementations =
        nearest.stream().filter(Methods::isImplementation).toList();
    return implementations.isEmpty()
        ? conflict(first, nearest)
        : implementations.stream()
            .flatMap(each -> requiresMore(each, nearest).stream())
            .findFirst();
  }

  private Optional<Finding> badCapture(List<ExecutableElement> nearest) {
    return nearest.stream()
        .filter(method -> !resolver.declared(method).isNone())
        .flatMap(method -> requiresMore(method, newlyCapturedBy(method)).stream())
        .findFirst();
  }

  private List<ExecutableElement> newlyCapturedBy(ExecutableElement method) {
    List<ExecutableElement> captured = new ArrayList<>(overrides.capturedBy(method, type));
    supertypesOf(type).forEach(above -> captured.removeAll(overrides.capturedBy(method, above)));
    return captured;
  }

  private Optional<Finding> conflict(ExecutableElement method, List<ExecutableElement> inherited) {
    if (inherited.stream().map(resolver::declared).distinct().count() < 2) {
      return Optional.empty();
    }
    Finding.Draft draft =
        Code.PERMISSION_OVERRIDE.error(
            locationOf(method, type),
            "%s inherits different requirements for %s"
                .formatted(Describe.type(type), method.getSimpleName()));
    inherited.stream().map(this::requires).sorted().forEach(draft::because);
    return Optional.of(
        draft.fix(
            "declare the method with a requirement that each of these implies, such as an anyOf,"
                + " or with @Unrestricted"));
  }

  private Optional<Finding> requiresMore(
      ExecutableElement method, List<ExecutableElement> overridden) {
    MethodRequirement required = resolver.declared(method);
    for (ExecutableElement other : overridden) {
      MethodRequirement inheritedRequirement = resolver.declared(other);
      if (!inheritedRequirement.implies(required) && !resolver.mappings().mayTighten(other, type)) {
        boolean onlyMoved = inheritedRequirement.anywhere().implies(required.anywhere());
        return Optional.of(
            Code.PERMISSION_OVERRIDE
                .error(
                    locationOf(method, type),
                    onlyMoved
                        ? name(method) + " does not keep @On where " + name(other) + " has it"
                        : name(method) + " asks for more than " + name(other))
                .because(requires(method) + ", but " + requires(other))
                .because(
                    "a call through "
                        + Describe.type(Methods.owner(other))
                        + " would not be checked for it")
                .fix(
                    onlyMoved
                        ? "put @On on the same parameters as the overridden method"
                        : fixForRequiringMore(method, other)));
      }
    }
    return Optional.empty();
  }

  private String fixForRequiringMore(ExecutableElement method, ExecutableElement other) {
    MethodRequirement required = resolver.declared(method);
    boolean mayRaise =
        !Hierarchy.isForeign(Methods.owner(other).asType()) && resolver.mayRequire(other, required);
    return (mayRaise ? "require it on " + name(other) + " too, or " : "")
        + new RuntimeCheckAdvice(type, resolver)
            .ofExcess(method, required, resolver.declared(other));
  }

  private String requires(ExecutableElement method) {
    return name(method) + " requires " + resolver.declared(method).describe();
  }

  /** A mistake that a supertype already has is reported there, and not again in each subtype. */
  static Stream<TypeElement> supertypesOf(TypeElement type) {
    return Hierarchy.directSupertypes(type).stream()
        .filter(supertype -> supertype.getKind() == TypeKind.DECLARED)
        .map(Hierarchy::element);
  }

  static Location locationOf(ExecutableElement method, TypeElement type) {
    return Location.of(Methods.owner(method).equals(type) ? method : type);
  }

  private static String name(ExecutableElement method) {
    return Describe.method(method);
  }
}

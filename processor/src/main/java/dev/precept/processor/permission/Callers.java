package dev.precept.processor.permission;

import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Site;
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
 * Finds a type's requirements that some caller would never be asked to hold: one who calls through
 * a supertype that asks for less, or a framework.
 */
final class Callers {
  private final TypeElement type;
  private final Demands demands;
  private final Methods methods;

  private Callers(TypeElement type, Demands demands) {
    this.type = type;
    this.demands = demands;
    this.methods = demands.methods();
  }

  static List<Finding> unchecked(TypeElement type, Demands demands) {
    return demands.involves(type) ? new Callers(type, demands).find() : List.of();
  }

  private List<Finding> find() {
    List<Finding> findings = new ArrayList<>();
    for (Element member : type.getEnclosedElements()) {
      if (member instanceof ExecutableElement method && !Methods.isVirtual(method)) {
        unenforced(List.of(method)).ifPresent(findings::add);
      }
    }
    for (List<ExecutableElement> family : methods.families(type)) {
      unenforced(family).or(() -> badOverride(family)).ifPresent(findings::add);
    }
    return findings;
  }

  private Optional<Finding> unenforced(List<ExecutableElement> family) {
    Optional<String> caller = uncheckedCaller(family, type);
    if (caller.isEmpty() || supertypes().anyMatch(s -> uncheckedCaller(family, s).isPresent())) {
      return Optional.empty();
    }
    ExecutableElement method = family.get(0);
    Demand demand = demands.ofCall(method, type);
    return Optional.of(
        Code.PERMISSION_UNENFORCED
            .error(
                siteOf(method),
                "nothing would check %s on %s".formatted(demand.describe(), name(method)))
            .because(caller.get() + " calls it, and a requirement binds only compiled callers")
            .fix(
                "%s, and start the body with %s, or let it call a guard"
                    .formatted(
                        demands.marks().hasRequirement(method)
                            ? "remove the requirement"
                            : "mark the method @Unrestricted",
                        Advice.check(demand.anywhere(), Optional.empty()))));
  }

  private Optional<String> uncheckedCaller(List<ExecutableElement> family, TypeElement through) {
    List<ExecutableElement> members = membersOf(through, family);
    return members.isEmpty() || demands.ofCall(members.get(0), through).isNone()
        ? Optional.empty()
        : members.stream().flatMap(member -> EntryPoints.callerOf(member).stream()).findFirst();
  }

  private Optional<Finding> badOverride(List<ExecutableElement> family) {
    List<ExecutableElement> nearest = methods.nearest(family);
    ExecutableElement first = nearest.get(0);
    if (Methods.owner(first).equals(type)) {
      List<ExecutableElement> overridden = methods.overriddenBy(first);
      Optional<Finding> undecided =
          demands.marks().isExplicit(first) ? Optional.empty() : conflict(first, overridden);
      return undecided.or(() -> asksMore(first, overridden));
    }
    if (supertypes().anyMatch(supertype -> membersOf(supertype, nearest).equals(nearest))) {
      return Optional.empty();
    }
    return nearest.stream()
        .filter(Methods::isImplementation)
        .findFirst()
        .map(implementation -> asksMore(implementation, nearest))
        .orElseGet(() -> conflict(first, nearest));
  }

  private Optional<Finding> conflict(ExecutableElement method, List<ExecutableElement> inherited) {
    if (inherited.stream().map(demands::declared).distinct().count() < 2) {
      return Optional.empty();
    }
    Finding.Draft draft =
        Code.PERMISSION_OVERRIDE.error(
            siteOf(method),
            "%s inherits different requirements for %s"
                .formatted(Describe.type(type), method.getSimpleName()));
    inherited.stream().map(this::requires).sorted().forEach(draft::because);
    return Optional.of(
        draft.fix(
            "declare the method with a requirement that each of these implies, such as an anyOf,"
                + " or with @Unrestricted"));
  }

  private Optional<Finding> asksMore(ExecutableElement method, List<ExecutableElement> overridden) {
    Demand asked = demands.declared(method);
    for (ExecutableElement other : overridden) {
      Demand promised = demands.declared(other);
      if (!promised.implies(asked)) {
        boolean onlyMoved = promised.anywhere().implies(asked.anywhere());
        return Optional.of(
            Code.PERMISSION_OVERRIDE
                .error(
                    siteOf(method),
                    onlyMoved
                        ? name(method) + " does not keep @On where " + name(other) + " has it"
                        : name(method) + " asks for more than " + name(other))
                .because(requires(method) + ", but " + requires(other))
                .because(
                    "a call through "
                        + Describe.type(Methods.owner(other))
                        + " would not be asked for it")
                .fix(
                    onlyMoved
                        ? "put @On on the same parameters as the overridden method"
                        : fixForAskingMore(method, other)));
      }
    }
    return Optional.empty();
  }

  private String fixForAskingMore(ExecutableElement method, ExecutableElement other) {
    Requirement extra =
        demands.declared(method).anywhere().beyond(demands.declared(other).anywhere());
    return "%s%s and start the body with %s"
        .formatted(
            Hierarchy.isForeign(Methods.owner(other).asType())
                ? ""
                : "require it on " + name(other) + " too, or ",
            demands.marks().hasRequirement(method)
                ? "remove it here"
                : "mark this method @Unrestricted",
            Advice.check(extra, Optional.empty()));
  }

  private String requires(ExecutableElement method) {
    return name(method) + " requires " + demands.declared(method).describe();
  }

  private List<ExecutableElement> membersOf(TypeElement owner, List<ExecutableElement> family) {
    return family.stream().filter(each -> methods.isSubtype(owner, Methods.owner(each))).toList();
  }

  /** A mistake that a supertype already has is reported there, and not again in each subtype. */
  private Stream<TypeElement> supertypes() {
    return Hierarchy.directSupertypes(type).stream()
        .filter(supertype -> supertype.getKind() == TypeKind.DECLARED)
        .map(Hierarchy::element);
  }

  private Site siteOf(ExecutableElement method) {
    return Site.of(Methods.owner(method).equals(type) ? method : type);
  }

  private static String name(ExecutableElement method) {
    return Describe.method(method);
  }
}

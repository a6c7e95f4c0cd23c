package dev.precept.processor.permission;

import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Methods;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** Finds a type's requirements that a framework or the JVM would never be asked to hold. */
record UncheckedEntries(TypeElement type, RequirementResolver demands) {
  private static final String STOP_EXPORTING =
      "write @RepositoryRestResource(exported = false) on the repository, and serve it from a"
          + " controller that calls a guard";

  /** A requirement on a whole exported repository, which is one mistake for all its methods. */
  Optional<Finding> ofRepository() {
    if (!demands.annotations().hasRequirement(type) || !demands.entryPoints().isExported(type)) {
      return Optional.empty();
    }
    String required = demands.annotations().requirement(type).describe();
    return Optional.of(
        draft(Location.of(type), required, Describe.type(type), RestRepositories.CALLER)
            .fix(STOP_EXPORTING));
  }

  /** A superclass's constructor that deserializing this type would run. */
  Optional<Finding> ofSuperConstructor() {
    return JvmCalls.superConstructorOf(type)
        .filter(constructor -> !demands.declared(constructor).isNone())
        .filter(constructor -> demands.entryPoints().callerOf(constructor).isEmpty())
        .map(
            constructor ->
                finding(constructor, JvmCalls.SERIALIZATION + " of " + Describe.type(type)));
  }

  /** Reports a method where it first becomes an entry point with a requirement. */
  Optional<Finding> of(List<ExecutableElement> family) {
    return callerOf(family, type)
        .filter(
            unused ->
                OverrideValidator.supertypesOf(type).noneMatch(above -> isReported(family, above)))
        .map(caller -> finding(family.get(0), caller));
  }

  private boolean isReported(List<ExecutableElement> family, TypeElement supertype) {
    Methods methods = demands.methods();
    return family.stream()
        .filter(method -> methods.isSubtype(supertype, Methods.owner(method)))
        .anyMatch(method -> callerOf(methods.family(method, supertype), supertype).isPresent());
  }

  private Optional<String> callerOf(List<ExecutableElement> family, TypeElement through) {
    return demands.isProtected(family.get(0), through)
        ? demands.entryPoints().callerOf(family, through)
        : Optional.empty();
  }

  private Finding finding(ExecutableElement method, String caller) {
    MethodRequirement demand = demands.ofCall(method, type);
    return draft(
            OverrideValidator.siteOf(method, type),
            demand.describe(),
            Describe.method(method),
            caller)
        .fix(
            caller.equals(RestRepositories.CALLER)
                ? STOP_EXPORTING
                : new Relocation(type, demands).of(method, demand) + ", or let it call a guard");
  }

  private static Finding.Draft draft(
      Location site, String required, String subject, String caller) {
    return Code.PERMISSION_UNENFORCED
        .error(site, "nothing would check %s on %s".formatted(required, subject))
        .because(caller + " calls it, and a requirement binds only compiled callers");
  }
}

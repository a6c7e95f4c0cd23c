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

/**
 * Finds requirements on entry points. Nothing would enforce them, because a framework or the JVM
 * makes the call.
 */
record EntryPointValidator(TypeElement type, RequirementResolver resolver) {
  private static final String STOP_EXPORTING =
      "write @RepositoryRestResource(exported = false) on the repository, and serve it from a"
          + " controller that calls a guard";

  /** A requirement on a whole exported repository, which is one mistake for all its methods. */
  Optional<Finding> ofRepository() {
    if (!resolver.annotations().hasRequirement(type) || !resolver.entryPoints().isExported(type)) {
      return Optional.empty();
    }
    String required = resolver.annotations().requirement(type).describe();
    return Optional.of(
        draft(Location.of(type), required, Describe.type(type), RestRepositories.CALLER)
            .fix(STOP_EXPORTING));
  }

  /** A superclass's constructor that deserializing this type would run. */
  Optional<Finding> ofSuperConstructor() {
    return JvmEntryPoints.superConstructorOf(type)
        .filter(constructor -> !resolver.declared(constructor).isNone())
        .filter(constructor -> resolver.entryPoints().callerOf(constructor).isEmpty())
        .map(
            constructor ->
                finding(constructor, JvmEntryPoints.SERIALIZATION + " of " + Describe.type(type)));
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
    Methods methods = resolver.methods();
    return family.stream()
        .filter(method -> methods.isSubtype(supertype, Methods.owner(method)))
        .anyMatch(method -> callerOf(methods.family(method, supertype), supertype).isPresent());
  }

  private Optional<String> callerOf(List<ExecutableElement> family, TypeElement through) {
    return resolver.isProtected(family.get(0), through)
            && !resolver.mappings().isLeftToStarter(family, through)
        ? resolver.entryPoints().callerOf(family, through)
        : Optional.empty();
  }

  private Finding finding(ExecutableElement method, String caller) {
    MethodRequirement required = resolver.ofCall(method, type);
    boolean isMapping =
        resolver.mappings().isOnlyMapping(resolver.methods().family(method, type), type);
    return draft(
            OverrideValidator.locationOf(method, type),
            required.describe(),
            Describe.method(method),
            caller)
        .fix(
            caller.equals(RestRepositories.CALLER)
                ? STOP_EXPORTING
                : new RuntimeCheckAdvice(type, resolver).of(method, required)
                    + ", or let it call a guard"
                    + (isMapping ? ", or add precept-spring-boot-starter, which checks it" : ""));
  }

  private static Finding.Draft draft(
      Location location, String required, String subject, String caller) {
    return Code.PERMISSION_UNENFORCED
        .error(location, "nothing would check %s on %s".formatted(required, subject))
        .because(caller + " calls it, and Precept checks only the calls that it compiles");
  }
}

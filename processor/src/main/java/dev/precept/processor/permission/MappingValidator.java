package dev.precept.processor.permission;

import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Methods;
import dev.precept.processor.permission.SpringMappings.Obstacle;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Finds the request mappings whose requirements the starter could not enforce. */
record MappingValidator(TypeElement type, RequirementResolver resolver) {
  List<Finding> mistakes() {
    SpringMappings mappings = resolver.mappings();
    List<List<ExecutableElement>> all = mappings.of(type);
    if (all.stream().noneMatch(family -> isEnforced(family, type))) {
      return List.of();
    }
    Optional<Obstacle> inType = SpringMappings.obstacleIn(type);
    if (inType.isPresent()) {
      return List.of(needsSubclass(Location.of(type), inType.get()));
    }
    return all.stream()
        .filter(family -> !isReportedAbove(family))
        .flatMap(family -> mistakeIn(family, type).stream())
        .toList();
  }

  private boolean isEnforced(List<ExecutableElement> family, TypeElement in) {
    return resolver.isProtected(family.get(0), in)
        && resolver.mappings().isLeftToStarter(family, in);
  }

  private boolean isReportedAbove(List<ExecutableElement> family) {
    Methods methods = resolver.methods();
    ExecutableElement handler = resolver.mappings().handlerOf(family, type);
    return OverrideValidator.supertypesOf(type)
        .filter(above -> methods.isSubtype(above, Methods.owner(handler)))
        .anyMatch(
            above -> {
              List<ExecutableElement> inherited = methods.family(handler, above);
              return isEnforced(inherited, above) && mistakeIn(inherited, above).isPresent();
            });
  }

  /** An open mapping counts too: on the subclass it would run with no fields set. */
  private Optional<Finding> mistakeIn(List<ExecutableElement> family, TypeElement in) {
    ExecutableElement handler = resolver.mappings().handlerOf(family, in);
    Location location = OverrideValidator.locationOf(handler, in);
    boolean isEnforced = isEnforced(family, in);
    if (isEnforced && resolver.isPartlyInvisible(handler, in)) {
      return Optional.of(
          Code.PERMISSION_UNENFORCED
              .error(
                  location, "the starter cannot see what " + Describe.method(handler) + " requires")
              .because("an annotation that carries the requirement is not kept at run time")
              .fix("write @Retention(RetentionPolicy.RUNTIME) on that annotation"));
    }
    return resolver
        .mappings()
        .obstacleIn(handler, in)
        .filter(unused -> isEnforced || !handler.getModifiers().contains(Modifier.STATIC))
        .map(obstacle -> needsSubclass(location, obstacle));
  }

  private Finding needsSubclass(Location location, Obstacle obstacle) {
    return Code.PERMISSION_UNENFORCED
        .error(location, "the starter cannot check the mappings of " + Describe.type(type))
        .because("it checks them in a subclass, and " + obstacle.cause())
        .fix(obstacle.fix());
  }
}

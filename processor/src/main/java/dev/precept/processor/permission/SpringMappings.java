package dev.precept.processor.permission;

import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Methods;
import dev.precept.processor.model.Model;
import dev.precept.processor.permission.EntryPointTable.Role;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * Spring MVC's request mappings, whose requirements the starter checks at run time. It reads them
 * by reflection, and checks in a generated subclass of the controller.
 */
public final class SpringMappings {
  /** Why the starter cannot check a mapping, and what to do about it. */
  record Obstacle(String cause, String fix) {}

  public static final String STARTER = "dev.precept.spring.PreceptInitializer";

  private final Model model;
  private final RequirementResolver resolver;
  private final EntryPointTable table;
  private final EntryPoints otherEntryPoints;

  SpringMappings(Model model, RequirementResolver resolver, List<String> ownEntryPoints) {
    this.model = model;
    this.resolver = resolver;
    this.table = new EntryPointTable(ownEntryPoints);
    this.otherEntryPoints =
        new EntryPoints(
            EntryPointTable.without(Role.MAPPING, ownEntryPoints), model, resolver.methods());
  }

  /** Whether code next to {@code from} is compiled against the starter. */
  public static boolean hasStarter(Element from, Model model) {
    return model.typeNamed(STARTER, from).isPresent();
  }

  public boolean isController(TypeElement type) {
    return resolver.methods().hierarchy(type).stream().anyMatch(each -> has(each, Role.CONTROLLER));
  }

  /** The family of each of the type's request mappings, inherited and private ones too. */
  public List<List<ExecutableElement>> of(TypeElement type) {
    Stream<List<ExecutableElement>> notVirtual =
        ElementFilter.methodsIn(type.getEnclosedElements()).stream()
            .filter(method -> !Methods.isVirtual(method))
            .map(List::of);
    return Stream.concat(resolver.methods().families(type).stream(), notVirtual)
        .filter(family -> isMapping(family, type))
        .toList();
  }

  /** The declaration that runs. */
  public ExecutableElement handlerOf(List<ExecutableElement> family, TypeElement type) {
    return resolver.methods().mostSpecific(resolver.methods().nearest(family), type);
  }

  /** Whether the method is a request mapping, and no other kind of entry point. */
  public boolean isOnlyMapping(List<ExecutableElement> family, TypeElement type) {
    return isMapping(family, type) && otherEntryPoints.callerOf(family, type).isEmpty();
  }

  /** Whether a requirement on the method is the starter's to check. */
  boolean isLeftToStarter(List<ExecutableElement> family, TypeElement type) {
    return isOnlyMapping(family, type) && hasStarter(type, model);
  }

  /**
   * Whether a controller's method may ask for more than a mapping that it overrides, as one from a
   * generated API. The starter checks a call through that supertype too.
   */
  boolean mayTighten(ExecutableElement overridden, TypeElement type) {
    List<ExecutableElement> above =
        resolver.methods().family(overridden, Methods.owner(overridden));
    return above.stream().anyMatch(method -> has(method, Role.MAPPING))
        && isController(type)
        && isLeftToStarter(resolver.methods().family(overridden, type), type);
  }

  /** What keeps Spring from subclassing the controller. */
  static Optional<Obstacle> obstacleIn(TypeElement type) {
    String name = Describe.type(type);
    if (type.getKind() == ElementKind.RECORD || type.getKind() == ElementKind.ENUM) {
      return Optional.of(new Obstacle(name + " can have none", "make " + name + " a plain class"));
    }
    return Stream.of(Modifier.FINAL, Modifier.SEALED)
        .filter(modifier -> type.getKind().isClass() && type.getModifiers().contains(modifier))
        .findFirst()
        .map(modifier -> new Obstacle(name + " is " + modifier, "remove " + modifier));
  }

  /** What keeps a subclass of the controller from overriding the mapping. */
  Optional<Obstacle> obstacleIn(ExecutableElement handler, TypeElement type) {
    Set<Modifier> modifiers = handler.getModifiers();
    String name = Describe.method(handler);
    for (Modifier modifier : List.of(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)) {
      if (modifiers.contains(modifier)) {
        return Optional.of(new Obstacle(name + " is " + modifier, "remove " + modifier));
      }
    }
    return modifiers.contains(Modifier.PUBLIC)
            || modifiers.contains(Modifier.PROTECTED)
            || model.packageName(handler).equals(model.packageName(type))
        ? Optional.empty()
        : Optional.of(new Obstacle(name + " is private to another package", "make it public"));
  }

  private boolean isMapping(List<ExecutableElement> family, TypeElement type) {
    return family.stream().anyMatch(method -> has(method, Role.MAPPING))
        && resolver.entryPoints().callerOf(family, type).isPresent();
  }

  private boolean has(Element declaration, Role role) {
    return MetaAnnotations.findAll(
            declaration.getAnnotationMirrors(), name -> table.has(role, name))
        .findAny()
        .isPresent();
  }
}

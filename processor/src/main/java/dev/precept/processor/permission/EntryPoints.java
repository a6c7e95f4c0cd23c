package dev.precept.processor.permission;

import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.permission.EntryPointTable.Role;
import dev.precept.processor.permission.MetaAnnotations.Match;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * Recognises methods that a framework or the JVM calls, where no compiler checks the caller. It
 * caches, so an instance must not outlive a round.
 */
public final class EntryPoints {
  private final EntryPointTable table;
  private final Model model;
  private final Methods methods;
  private final Map<ExecutableElement, Optional<String>> callers = new HashMap<>();

  EntryPoints(EntryPointTable table, Model model, Methods methods) {
    this.table = table;
    this.model = model;
    this.methods = methods;
  }

  /**
   * The framework or part of the JVM that calls the method or constructor, worded to start a
   * sentence.
   */
  public Optional<String> callerOf(ExecutableElement method) {
    TypeElement owner = Methods.owner(method);
    return callers.computeIfAbsent(method, key -> callerOf(methods.family(key, owner), owner));
  }

  /** The same for a member of {@code type}, given by all its declarations, nearest first. */
  public Optional<String> callerOf(List<ExecutableElement> family, TypeElement type) {
    ExecutableElement method = family.get(0);
    return new JvmEntryPoints(model)
        .callerOf(method)
        .or(() -> entryAnnotationOn(family, type).map(Match::framework))
        .or(
            () ->
                method.getKind() == ElementKind.CONSTRUCTOR
                    ? instantiatorOf(method, type)
                    : callerByType(family, type));
  }

  /**
   * What sets the method off from outside, such as {@code @Scheduled}. The table should have no
   * wiring.
   */
  public Optional<String> triggerOf(List<ExecutableElement> family, TypeElement type) {
    if (Methods.isObjectMethod(family.get(0))) {
      return Optional.empty();
    }
    return isServedRepositoryMethod(family, type)
        ? Optional.of(RestRepositories.CALLER)
        : entryAnnotationOn(family, type).or(() -> serviceOf(family, type)).map(Match::label);
  }

  /** Whether Spring Data REST serves the type over HTTP. */
  public boolean isExported(TypeElement type) {
    return RestRepositories.isExported(type, model);
  }

  private Optional<Match> entryAnnotationOn(List<ExecutableElement> family, TypeElement type) {
    return family.stream()
        .flatMap(
            method ->
                Stream.concat(
                    isClient(Methods.owner(method), type)
                        ? Stream.empty()
                        : entryAnnotationsOn(method),
                    exchangesOn(method, type)))
        .findFirst();
  }

  private Stream<Match> entryAnnotationsOn(ExecutableElement method) {
    return Stream.concat(
        on(method, Role.CALLED).filter(match -> !excludes(match)),
        method.getParameters().stream().flatMap(parameter -> on(parameter, Role.PARAMETER)));
  }

  private Stream<Match> exchangesOn(ExecutableElement method, TypeElement type) {
    return on(method, Role.EXCHANGE)
        .filter(
            unused ->
                Methods.owner(method).getKind().isClass()
                    || inHierarchy(type, Role.CONTROLLER).findAny().isPresent());
  }

  /**
   * A hand-written class that implements a client interface may be the server, so it is not taken
   * for a client.
   */
  private boolean isClient(TypeElement owner, TypeElement type) {
    return on(owner, Role.CLIENT).findAny().isPresent()
        && (type.getKind().isInterface()
            || (type.equals(owner) && type.getModifiers().contains(Modifier.ABSTRACT))
            || Annotations.isGenerated(Nesting.typesAround(type).get(0)));
  }

  /** Who calls the method because of what its type is. */
  private Optional<String> callerByType(List<ExecutableElement> family, TypeElement type) {
    ExecutableElement method = family.get(0);
    if (Methods.isObjectMethod(method)) {
      return Optional.empty();
    }
    if (isServedRepositoryMethod(family, type)) {
      return Optional.of(RestRepositories.CALLER);
    }
    if (JacksonProperties.includes(method, type)) {
      return Optional.of("Jackson");
    }
    return serviceOf(family, type).map(Match::framework);
  }

  private boolean isServedRepositoryMethod(List<ExecutableElement> family, TypeElement type) {
    return Methods.isVirtual(family.get(0)) && isExported(type) && RestRepositories.serves(family);
  }

  private Optional<Match> serviceOf(List<ExecutableElement> family, TypeElement type) {
    ExecutableElement method = family.get(0);
    if (!Methods.isVirtual(method)
        || !method.getModifiers().contains(Modifier.PUBLIC)
        || on(method, Role.CALLED).anyMatch(EntryPoints::excludes)) {
      return Optional.empty();
    }
    return methods.hierarchy(type).stream()
        .filter(service -> !isClient(service, type))
        .filter(service -> service.getKind().isClass() || has(service, family))
        .flatMap(service -> on(service, Role.SERVICE))
        .filter(service -> isInEndpointInterface(method, service))
        .findFirst();
  }

  private boolean has(TypeElement type, List<ExecutableElement> family) {
    return family.stream().anyMatch(method -> methods.isSubtype(type, Methods.owner(method)));
  }

  /** A web service that names an interface serves only that, and need not implement it. */
  private boolean isInEndpointInterface(ExecutableElement method, Match service) {
    String name = method.getSimpleName().toString();
    return Annotations.string(service.annotation(), "endpointInterface")
        .flatMap(endpoint -> model.typeNamed(endpoint, method))
        .map(
            endpoint ->
                methods.hierarchy(endpoint).stream()
                    .anyMatch(each -> !methods.declaredIn(each, name).isEmpty()))
        .orElse(true);
  }

  private static boolean excludes(Match match) {
    return Annotations.typeOf(match.annotation()).getSimpleName().contentEquals("WebMethod")
        && match.hasValue("exclude", true);
  }

  /** Who calls a constructor that has no annotation of its own. */
  private Optional<String> instantiatorOf(ExecutableElement constructor, TypeElement type) {
    boolean plain = constructor.getParameters().isEmpty();
    Optional<String> container =
        MetaAnnotations.findAll(
                model.elements().getAllAnnotationMirrors(type),
                name ->
                    table.has(Role.COMPONENT, name)
                        || (plain && table.has(Role.INSTANTIATED, name)))
            .findFirst()
            .map(Match::framework);
    if (!plain) {
      return container.filter(unused -> mayBeChosen(constructor, type));
    }
    return container.or(() -> loaderOf(constructor, type));
  }

  /** Containers choose differently among constructors, unless one is marked or takes nothing. */
  private boolean mayBeChosen(ExecutableElement constructor, TypeElement type) {
    return ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
        .filter(other -> !other.equals(constructor))
        .noneMatch(
            other ->
                constructor.getModifiers().contains(Modifier.PRIVATE)
                    || other.getParameters().isEmpty()
                    || on(other, Role.CALLED).findAny().isPresent());
  }

  private Optional<String> loaderOf(ExecutableElement constructor, TypeElement type) {
    if (type.getModifiers().contains(Modifier.ABSTRACT)
        || !constructor.getModifiers().contains(Modifier.PUBLIC)) {
      return Optional.empty();
    }
    return methods.hierarchy(type).stream()
        .filter(each -> table.has(Role.INSTANTIATED_SUPERTYPE, each.getQualifiedName().toString()))
        .findFirst()
        .map(
            supertype ->
                Hierarchy.isJdk(supertype)
                    ? JvmEntryPoints.SERIALIZATION
                    : "the framework behind " + supertype.getSimpleName());
  }

  private Stream<Match> inHierarchy(TypeElement type, Role role) {
    return methods.hierarchy(type).stream().flatMap(each -> on(each, role));
  }

  private Stream<Match> on(Element declaration, Role role) {
    return MetaAnnotations.findAll(
        declaration.getAnnotationMirrors(), name -> table.has(role, name));
  }
}

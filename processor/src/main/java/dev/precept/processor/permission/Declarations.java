package dev.precept.processor.permission;

import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import dev.precept.processor.model.Model;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * Finds the mistakes in the permission annotations of one type and its members. The processor asks
 * for compilers that run no plugin, and the plugin for classes that no processor sees.
 */
final class Declarations {
  private final TypeElement type;
  private final Model model;
  private final RequirementResolver demands;
  private final PermissionAnnotations marks;
  private final List<Finding> findings = new ArrayList<>();
  private Optional<CatalogSpec> catalog = Optional.empty();

  private Declarations(TypeElement type, Model model, RequirementResolver demands) {
    this.type = type;
    this.model = model;
    this.demands = demands;
    this.marks = demands.annotations();
  }

  static List<Finding> mistakesIn(TypeElement type, Model model, RequirementResolver demands) {
    Declarations declarations = new Declarations(type, model, demands);
    declarations.checkType();
    return declarations.findings;
  }

  static boolean isResource(TypeMirror parameter, Element from, Model model) {
    return model
        .typeNamed("dev.precept.access.Protected", from)
        .filter(resource -> model.types().isAssignable(parameter, resource.asType()))
        .isPresent();
  }

  private void checkType() {
    Annotations.find(type, PermissionAnnotations.GUARDED).ifPresent(this::checkGuarded);
    if (Annotations.has(type, PermissionAnnotations.CATALOG)) {
      findings.addAll(CatalogSpec.read(type).findings());
    }
    checkAnnotations(type);
    if (type.getKind() == ElementKind.ANNOTATION_TYPE && marks.hasRequirement(type)) {
      checkRetention();
    }
    for (Element member : type.getEnclosedElements()) {
      if (member instanceof ExecutableElement method) {
        checkAnnotations(method);
        checkOptOut(method);
        method.getParameters().forEach(parameter -> checkResource(method, parameter));
      }
    }
  }

  private void checkGuarded(AnnotationMirror guarded) {
    Optional<Finding> refusal = GuardReader.refusal(type, guarded, model);
    if (refusal.isPresent()) {
      findings.add(refusal.get());
      return;
    }
    GuardSpec guard = GuardReader.read(type, guarded, model, demands);
    findings.addAll(guard.findings());
    Location site = Location.of(type, guarded);
    catalog =
        Annotations.type(guarded, "catalog")
            .filter(named -> named.getKind() != TypeKind.ERROR)
            .flatMap(named -> readCatalog(named, site));
    catalog.ifPresent(known -> checkInheritedNames(guard, known, site));
  }

  private Optional<CatalogSpec> readCatalog(TypeMirror named, Location site) {
    if (named.getKind() == TypeKind.DECLARED
        && Annotations.has(Hierarchy.element(named), PermissionAnnotations.CATALOG)) {
      return Optional.of(CatalogSpec.read(Hierarchy.element(named)));
    }
    findings.add(
        Code.PERMISSION_DEFINITION
            .error(site, Describe.type(named) + " is not a permission catalog")
            .fix("mark the class that holds the names @PermissionCatalog"));
    return Optional.empty();
  }

  private void checkInheritedNames(GuardSpec guard, CatalogSpec known, Location site) {
    Set<String> seen = new LinkedHashSet<>(namesOn(type));
    type.getEnclosedElements().forEach(member -> seen.addAll(namesOn(member)));
    for (GuardSpec.Operation operation : guard.operations()) {
      String origin = Describe.method(operation.method()) + " has it from a supertype";
      operation.demand().stream()
          .flatMap(demand -> demand.anywhere().clauses().stream())
          .flatMap(List::stream)
          .filter(name -> seen.add(name) && PermissionNames.mistakeIn(name, site).isEmpty())
          .forEach(name -> known.unknown(name, site, Optional.of(origin)).ifPresent(findings::add));
    }
  }

  private List<String> namesOn(Element declaration) {
    return marks.requiresOn(declaration).stream()
        .flatMap(r -> PermissionAnnotations.names(r).stream())
        .toList();
  }

  private void checkAnnotations(Element declaration) {
    for (AnnotationMirror annotation : declaration.getAnnotationMirrors()) {
      Location site = Location.of(declaration, annotation);
      if (Annotations.is(annotation, PermissionAnnotations.PRIVILEGED)) {
        checkReason(annotation, site);
      }
      for (AnnotationMirror requires : marks.behind(annotation)) {
        boolean direct = Annotations.is(annotation, PermissionAnnotations.REQUIRES);
        if (direct) {
          checkNotEmpty(requires, site);
        }
        for (String name : new LinkedHashSet<>(PermissionAnnotations.names(requires))) {
          checkName(name, direct ? Optional.empty() : Optional.of(annotation), site);
        }
      }
    }
  }

  private void checkName(String name, Optional<AnnotationMirror> through, Location site) {
    Optional<Finding> malformed = PermissionNames.mistakeIn(name, site);
    if (malformed.isEmpty()) {
      Optional<String> origin =
          through.map(own -> "@" + Annotations.typeOf(own).getSimpleName() + " requires it");
      catalog.flatMap(known -> known.unknown(name, site, origin)).ifPresent(findings::add);
    } else if (through.isEmpty()) {
      findings.add(malformed.get());
    }
  }

  private void checkNotEmpty(AnnotationMirror requires, Location site) {
    if (Annotations.hasUnresolvedValue(requires)) {
      return;
    }
    if (PermissionAnnotations.names(requires).isEmpty()) {
      findings.add(
          Code.PERMISSION_DEFINITION
              .error(site, "@RequiresPermission names no permission")
              .fix("name one, or write @Unrestricted on a method that anyone may call"));
    }
  }

  private void checkReason(AnnotationMirror privileged, Location site) {
    if (Annotations.string(privileged, "value").filter(PermissionNames::isBlank).isPresent()) {
      findings.add(
          Code.PERMISSION_DEFINITION
              .error(site, "@Privileged gives no reason")
              .fix("say why this code needs no check, for whoever audits it"));
    }
  }

  private void checkRetention() {
    if (PermissionAnnotations.retentionOf(type).equals("SOURCE")) {
      findings.add(
          Code.PERMISSION_DEFINITION
              .error(Location.of(type), "@" + Describe.type(type) + " has source retention")
              .because("class files would lose it, and callers compiled later would go unchecked")
              .fix("write @Retention(RetentionPolicy.RUNTIME)"));
    }
  }

  private void checkOptOut(ExecutableElement method) {
    if (PermissionAnnotations.isUnrestricted(method) && marks.hasRequirement(method)) {
      findings.add(
          Code.PERMISSION_DEFINITION
              .error(
                  Location.of(method),
                  Describe.method(method) + " is @Unrestricted and requires too")
              .fix("remove @Unrestricted, or remove the requirement"));
    }
  }

  private void checkResource(ExecutableElement method, VariableElement parameter) {
    Optional<AnnotationMirror> on = Annotations.find(parameter, PermissionAnnotations.ON);
    if (on.isEmpty() || parameter.asType().getKind() == TypeKind.ERROR) {
      return;
    }
    Location site = Location.of(parameter, on.get());
    if (!isResource(parameter.asType(), type, model)) {
      findings.add(
          Code.PERMISSION_DEFINITION
              .error(site, "@On needs a resource, but this is " + Describe.type(parameter.asType()))
              .fix("pass an object that implements dev.precept.access.Protected, or remove @On"));
    } else if (!marks.hasRequirement(method)
        && demands.ofCall(method, Methods.owner(method)).isNone()) {
      findings.add(
          Code.PERMISSION_DEFINITION
              .error(site, "@On has no requirement to apply to " + parameter.getSimpleName())
              .fix("add @RequiresPermission(...) to the method, or remove @On"));
    }
  }
}

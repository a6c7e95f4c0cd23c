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
 * Finds the mistakes in the permission annotations of one type and its members. The processor runs
 * it because some compilers run no plugin, and the plugin runs it because no processor sees local
 * classes.
 */
final class DeclarationValidator {
  private final TypeElement type;
  private final Model model;
  private final RequirementResolver resolver;
  private final PermissionAnnotations annotations;
  private final List<Finding> findings = new ArrayList<>();
  private Optional<CatalogSpec> catalog = Optional.empty();

  private DeclarationValidator(TypeElement type, Model model, RequirementResolver resolver) {
    this.type = type;
    this.model = model;
    this.resolver = resolver;
    this.annotations = resolver.annotations();
  }

  static List<Finding> mistakesIn(TypeElement type, Model model, RequirementResolver resolver) {
    DeclarationValidator declarations = new DeclarationValidator(type, model, resolver);
    declarations.checkType();
    return declarations.findings;
  }

  private void checkType() {
    Annotations.find(type, PermissionAnnotations.GUARDED).ifPresent(this::checkGuarded);
    if (Annotations.has(type, PermissionAnnotations.CATALOG)) {
      findings.addAll(CatalogSpec.read(type).findings());
    }
    checkAnnotations(type);
    if (type.getKind() == ElementKind.ANNOTATION_TYPE && annotations.hasRequirement(type)) {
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
    GuardSpec guard = GuardReader.read(type, guarded, model, resolver);
    findings.addAll(guard.findings());
    Location location = Location.of(type, guarded);
    catalog =
        Annotations.type(guarded, "catalog")
            .filter(named -> named.getKind() != TypeKind.ERROR)
            .flatMap(named -> readCatalog(named, location));
    catalog.ifPresent(known -> checkInheritedNames(guard, known, location));
  }

  private Optional<CatalogSpec> readCatalog(TypeMirror named, Location location) {
    if (named.getKind() == TypeKind.DECLARED
        && Annotations.has(Hierarchy.element(named), PermissionAnnotations.CATALOG)) {
      return Optional.of(CatalogSpec.read(Hierarchy.element(named)));
    }
    findings.add(
        Code.PERMISSION_DEFINITION
            .error(location, Describe.type(named) + " is not a permission catalog")
            .fix("mark the class that holds the names @PermissionCatalog"));
    return Optional.empty();
  }

  private void checkInheritedNames(GuardSpec guard, CatalogSpec known, Location location) {
    Set<String> seen = new LinkedHashSet<>(namesOn(type));
    type.getEnclosedElements().forEach(member -> seen.addAll(namesOn(member)));
    for (GuardSpec.Operation operation : guard.operations()) {
      String origin = Describe.method(operation.method()) + " inherits it from a supertype";
      operation.required().stream()
          .flatMap(required -> required.anywhere().clauses().stream())
          .flatMap(List::stream)
          .filter(name -> seen.add(name) && PermissionNames.mistakeIn(name, location).isEmpty())
          .forEach(
              name -> known.unknown(name, location, Optional.of(origin)).ifPresent(findings::add));
    }
  }

  private List<String> namesOn(Element declaration) {
    return annotations.requiresOn(declaration).stream()
        .flatMap(r -> PermissionAnnotations.names(r).stream())
        .toList();
  }

  private void checkAnnotations(Element declaration) {
    for (AnnotationMirror annotation : declaration.getAnnotationMirrors()) {
      Location location = Location.of(declaration, annotation);
      if (Annotations.is(annotation, PermissionAnnotations.PRIVILEGED)) {
        checkReason(annotation, location);
      }
      for (AnnotationMirror requires : annotations.expand(annotation)) {
        boolean direct = Annotations.is(annotation, PermissionAnnotations.REQUIRES);
        if (direct) {
          checkNotEmpty(requires, location);
        }
        for (String name : new LinkedHashSet<>(PermissionAnnotations.names(requires))) {
          checkName(name, direct ? Optional.empty() : Optional.of(annotation), location);
        }
      }
    }
  }

  private void checkName(String name, Optional<AnnotationMirror> through, Location location) {
    Optional<Finding> malformed = PermissionNames.mistakeIn(name, location);
    if (malformed.isEmpty()) {
      Optional<String> origin =
          through.map(own -> "@" + Annotations.typeOf(own).getSimpleName() + " requires it");
      catalog.flatMap(known -> known.unknown(name, location, origin)).ifPresent(findings::add);
    } else if (through.isEmpty()) {
      findings.add(malformed.get());
    }
  }

  private void checkNotEmpty(AnnotationMirror requires, Location location) {
    if (Annotations.hasUnresolvedValue(requires)) {
      return;
    }
    if (PermissionAnnotations.names(requires).isEmpty()) {
      findings.add(
          Code.PERMISSION_DEFINITION
              .error(location, "@RequiresPermission names no permission")
              .fix("name one, or write @Unrestricted on a method that anyone may call"));
    }
  }

  private void checkReason(AnnotationMirror privileged, Location location) {
    if (Annotations.string(privileged, "value").filter(PermissionNames::isBlank).isPresent()) {
      findings.add(
          Code.PERMISSION_DEFINITION
              .error(location, "@Privileged gives no reason")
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
    if (PermissionAnnotations.isUnrestricted(method) && annotations.hasRequirement(method)) {
      findings.add(
          Code.PERMISSION_DEFINITION
              .error(
                  Location.of(method),
                  Describe.method(method) + " is @Unrestricted but also requires a permission")
              .fix("remove @Unrestricted, or remove the requirement"));
    }
  }

  private void checkResource(ExecutableElement method, VariableElement parameter) {
    Optional<AnnotationMirror> on = Annotations.find(parameter, PermissionAnnotations.ON);
    if (on.isEmpty() || parameter.asType().getKind() == TypeKind.ERROR) {
      return;
    }
    Location location = Location.of(parameter, on.get());
    if (!ResourceTypes.isResource(parameter.asType(), type, model)) {
      findings.add(
          Code.PERMISSION_DEFINITION
              .error(
                  location,
                  "@On needs a resource, but this is " + Describe.type(parameter.asType()))
              .fix(
                  "pass an object that implements dev.precept.access.Protected, or the mix-in of a @ResourceRole,"
                      + " or remove @On"));
    } else if (!annotations.hasRequirement(method)
        && resolver.ofCall(method, Methods.owner(method)).isNone()) {
      findings.add(
          Code.PERMISSION_DEFINITION
              .error(location, "@On has no requirement to apply to " + parameter.getSimpleName())
              .fix("add @RequiresPermission(...) to the method, or remove @On"));
    }
  }
}

package dev.precept.processor.permission;

import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.generate.DeclarationRule;
import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.Records;
import dev.precept.processor.model.TypeParts;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.AnnotatedConstruct;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Checks the permissions that a type declares and inherits, and where they are written. */
public final class PermissionRule implements DeclarationRule {
  @Override
  public List<Finding> mistakesIn(TypeElement type, Model model) {
    RequirementResolver resolver = new RequirementResolver(model);
    List<Finding> findings = new ArrayList<>(mistakesInRequirements(type, model, resolver));
    for (Element member : type.getEnclosedElements()) {
      if (Records.mayBeImplicit(member)) {
        findings.addAll(lostOn(member, type, resolver.annotations()));
      } else if (member instanceof ExecutableElement method) {
        findings.addAll(misplacedOn(method, method.getReturnType(), resolver.annotations()));
        method
            .getParameters()
            .forEach(
                each -> findings.addAll(misplacedOn(each, each.asType(), resolver.annotations())));
      } else if (member.getKind().isField()) {
        findings.addAll(misplacedOn(member, member.asType(), resolver.annotations()));
      }
    }
    return findings;
  }

  /**
   * The checks that the plugin also runs. They leave out misplaced annotations, which the plugin
   * finds in the syntax trees.
   */
  public static List<Finding> mistakesInRequirements(
      TypeElement type, Model model, RequirementResolver resolver) {
    return Stream.concat(
            DeclarationValidator.mistakesIn(type, model, resolver).stream(),
            OverrideValidator.unchecked(type, resolver).stream())
        .toList();
  }

  /** The requirements on a variable, or within the type that a declaration names. */
  private static List<Finding> misplacedOn(
      Element declaration, TypeMirror type, PermissionAnnotations annotations) {
    List<AnnotatedConstruct> places = new ArrayList<>(TypeParts.of(type));
    boolean isMethod = declaration instanceof ExecutableElement;
    if (!isMethod) {
      places.add(declaration);
    }
    return places.stream()
        .flatMap(place -> requirementsOn(place, annotations))
        .filter(AnnotationPlacement::mayBeMisplaced)
        .filter(annotation -> !(isMethod && PermissionAnnotations.carries(declaration, annotation)))
        .map(annotation -> AnnotationPlacement.misplaced(Location.of(declaration), annotation))
        .toList();
  }

  /** The requirements on a record's component that its accessor lacks. */
  private static List<Finding> lostOn(
      Element member, TypeElement record, PermissionAnnotations annotations) {
    if (member instanceof ExecutableElement) {
      return List.of();
    }
    return ElementFilter.methodsIn(record.getEnclosedElements()).stream()
        .filter(method -> method.getParameters().isEmpty())
        .filter(method -> method.getSimpleName().contentEquals(member.getSimpleName()))
        .flatMap(
            accessor ->
                requirementsOn(member, annotations)
                    .filter(annotation -> !PermissionAnnotations.carries(accessor, annotation))
                    .map(
                        annotation ->
                            AnnotationPlacement.lost(Location.of(accessor), annotation, accessor)))
        .toList();
  }

  private static Stream<TypeElement> requirementsOn(
      AnnotatedConstruct place, PermissionAnnotations annotations) {
    return place.getAnnotationMirrors().stream()
        .map(Annotations::typeOf)
        .filter(annotations::isRequirement);
  }
}

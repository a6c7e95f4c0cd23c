package dev.precept.processor.concept.use;

import dev.precept.processor.concept.ConceptAnnotations;
import dev.precept.processor.concept.ConceptSpec;
import dev.precept.processor.concept.Concepts;
import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.diagnostic.Text;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Hierarchy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Reads the annotations of one type parameter. */
final class ConstraintReader {
  /**
   * A malformed annotation.
   *
   * @param occurrence which of the parameter's annotations of that name it is, from 0
   */
  record Mistake(String annotation, int occurrence, String summary, String fix) {
    Finding at(Location location) {
      return Code.CONCEPT_DEFINITION.error(location, summary).fix(fix);
    }
  }

  private final TypeParameterElement parameter;
  private final Concepts concepts;
  private final List<Constraint> constraints = new ArrayList<>();
  private final List<Mistake> mistakes = new ArrayList<>();

  ConstraintReader(
      TypeParameterElement parameter, TypeParameterAnnotations annotations, Concepts concepts) {
    this.parameter = parameter;
    this.concepts = concepts;
    List<TypeParameterAnnotations.AnnotationUse> requires =
        annotations.on(parameter, ConceptAnnotations.REQUIRES);
    for (int i = 0; i < requires.size(); i++) {
      readRequires(requires.get(i), i);
    }
    for (AtomicConstraint.Ordering ordering : AtomicConstraint.Ordering.values()) {
      List<TypeParameterAnnotations.AnnotationUse> uses =
          annotations.on(parameter, ordering.annotation());
      for (int i = 0; i < uses.size(); i++) {
        readOrdering(ordering, uses.get(i), i);
      }
    }
  }

  List<Constraint> constraints() {
    return List.copyOf(constraints);
  }

  List<Mistake> mistakes() {
    return List.copyOf(mistakes);
  }

  private void readOrdering(
      AtomicConstraint.Ordering ordering,
      TypeParameterAnnotations.AnnotationUse annotation,
      int occurrence) {
    constraints.add(Constraint.of(ordering));
    List<String> members = List.copyOf(annotation.members().keySet());
    if (!members.isEmpty()) {
      String name = "@" + ordering.describe();
      mistakes.add(
          new Mistake(
              ordering.annotation(),
              occurrence,
              name
                  + " on a type parameter requires a natural order, so it takes no "
                  + Text.join(members, "or"),
              "write a plain " + name + ", or move it to a type to generate an order"));
    }
  }

  private void readRequires(TypeParameterAnnotations.AnnotationUse annotation, int occurrence) {
    List<TypeMirror> all = annotation.values("value", TypeMirror.class);
    List<TypeMirror> anyOf = annotation.values("anyOf", TypeMirror.class);
    List<String> with = annotation.values("with", String.class);
    List<TypeMirror> listed = Stream.concat(all.stream(), anyOf.stream()).toList();
    Map<String, TypeMirror> scope = variablesInScope();
    if (!annotation.resolved()) {
      constraints.add(Constraint.of(AtomicConstraint.Malformed.INSTANCE));
      return;
    }
    Optional<Mistake> mistake =
        mistakeInClasses(listed, occurrence)
            .or(() -> mistakeInNames(with, scope.keySet(), occurrence))
            .or(() -> mistakeInCount(with.size(), listed, occurrence));
    if (mistake.isPresent()) {
      mistakes.add(mistake.get());
      constraints.add(Constraint.of(AtomicConstraint.Malformed.INSTANCE));
      return;
    }
    List<TypeMirror> associated =
        with.stream().map(scope::get).map(Objects::requireNonNull).toList();
    all.forEach(type -> constraints.add(Constraint.of(atomFor(type, associated))));
    if (!anyOf.isEmpty()) {
      constraints.add(
          new Constraint(anyOf.stream().map(type -> atomFor(type, associated)).toList()));
    }
  }

  private AtomicConstraint atomFor(TypeMirror listed, List<TypeMirror> associated) {
    return conceptOf(listed)
        .<AtomicConstraint>map(
            concept ->
                associated.isEmpty() || concept.associated().isEmpty()
                    ? AtomicConstraint.Satisfies.any(concept)
                    : new AtomicConstraint.Satisfies(concept, associated))
        .orElseGet(() -> new AtomicConstraint.Subtype(concepts.model().types().erasure(listed)));
  }

  private Optional<ConceptSpec> conceptOf(TypeMirror listed) {
    return Optional.of(listed)
        .filter(type -> type.getKind() == TypeKind.DECLARED)
        .map(Hierarchy::element)
        .filter(Concepts::isConcept)
        .map(concepts::specOf);
  }

  private Optional<Mistake> mistakeInClasses(List<TypeMirror> listed, int occurrence) {
    if (listed.isEmpty()) {
      return mistake(occurrence, "names no concept or class", "name one, or remove the annotation");
    }
    for (TypeMirror type : listed) {
      if (type.getKind().isPrimitive() || type.getKind() == TypeKind.VOID) {
        String box =
            type.getKind() == TypeKind.VOID
                ? "Void"
                : Describe.type(concepts.model().types().boxedClass((PrimitiveType) type));
        return mistake(
            occurrence,
            "names " + Describe.type(type) + ", which no type argument can be",
            "write " + box + ".class");
      }
    }
    return Optional.empty();
  }

  private Optional<Mistake> mistakeInNames(List<String> with, Set<String> scope, int occurrence) {
    return with.stream()
        .filter(name -> !scope.contains(name))
        .findFirst()
        .flatMap(
            name ->
                mistake(
                    occurrence,
                    "names " + Text.quote(name) + ", which is no type variable in scope",
                    "declare it as a type parameter, or name "
                        + Text.join(scope.stream().map(Text::quote).toList(), "or")));
  }

  private Optional<Mistake> mistakeInCount(int count, List<TypeMirror> listed, int occurrence) {
    if (count == 0) {
      return Optional.empty();
    }
    List<ConceptSpec> withAssociatedTypes =
        listed.stream()
            .flatMap(type -> conceptOf(type).stream())
            .filter(concept -> !concept.associated().isEmpty())
            .toList();
    if (withAssociatedTypes.isEmpty()) {
      return mistake(
          occurrence,
          "has \"with\", but names no concept with associated types",
          "remove \"with\"");
    }
    for (ConceptSpec concept : withAssociatedTypes) {
      if (concept.associated().size() != count) {
        List<String> names =
            concept.associated().stream().map(each -> each.getSimpleName().toString()).toList();
        return mistake(
            occurrence,
            "gives %d in \"with\", but %s takes %d"
                .formatted(count, Describe.type(concept.type()), names.size()),
            "name one type variable for "
                + Text.join(names, "and one for")
                + (withAssociatedTypes.size() > 1 ? ", in a @Requires of its own" : ""));
      }
    }
    return Optional.empty();
  }

  private Optional<Mistake> mistake(int occurrence, String fault, String fix) {
    String summary = "@Requires on " + parameter.getSimpleName() + " " + fault;
    return Optional.of(new Mistake(ConceptAnnotations.REQUIRES, occurrence, summary, fix));
  }

  private Map<String, TypeMirror> variablesInScope() {
    Map<String, TypeMirror> scope = new TreeMap<>();
    for (Element owner = parameter.getGenericElement();
        owner != null;
        owner = owner.getEnclosingElement()) {
      if (owner instanceof Parameterizable generic) {
        generic
            .getTypeParameters()
            .forEach(each -> scope.putIfAbsent(each.getSimpleName().toString(), each.asType()));
      }
      if (owner.getModifiers().contains(Modifier.STATIC)) {
        break;
      }
    }
    return scope;
  }
}

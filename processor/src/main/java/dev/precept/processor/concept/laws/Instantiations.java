package dev.precept.processor.concept.laws;

import dev.precept.processor.concept.AxiomSignature;
import dev.precept.processor.concept.ConceptSpec;
import dev.precept.processor.concept.Concepts;
import dev.precept.processor.concept.use.ConstraintQueries;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.model.Supertypes;
import dev.precept.processor.model.TypeParts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.util.Types;

/**
 * Chooses a concrete type for each type variable of a generic model and of an axiom.
 *
 * @param isLawful whether a type keeps a concept's axioms
 */
record Instantiations(
    Concepts concepts,
    ConstraintQueries constraints,
    BiPredicate<TypeMirror, ConceptSpec> isLawful) {
  private static final List<String> PLAIN_TYPES =
      List.of("java.lang.String", "java.lang.Integer", "java.math.BigInteger");

  /** The type, with arguments in place of its own type parameters. Empty if none fit. */
  Optional<TypeMirror> closed(TypeMirror type) {
    if (!TypeParts.hasPart(type, TypeKind.TYPEVAR)) {
      return Optional.of(type);
    } else if (type.getKind() != TypeKind.DECLARED
        || Nesting.outerOf((DeclaredType) type)
            .filter(outer -> !TypeParts.argumentsOf(outer).isEmpty())
            .isPresent()) {
      return Optional.empty();
    }
    TypeElement generic = Hierarchy.element(type);
    Map<Element, TypeMirror> chosen = new HashMap<>();
    if (!chooseRest(generic.getTypeParameters(), chosen, List.of())) {
      return Optional.empty();
    }
    return Optional.of(
        types()
            .getDeclaredType(
                generic,
                generic.getTypeParameters().stream().map(chosen::get).toArray(TypeMirror[]::new)));
  }

  /** The axiom's type arguments for that model. Empty if the axiom asks for more than it has. */
  Optional<Map<Element, TypeMirror>> of(
      ExecutableElement axiom, TypeMirror model, Subject subject) {
    TypeParameterElement self = AxiomSignature.of(axiom).map(AxiomSignature::self).orElse(null);
    if (self == null) {
      return Optional.empty();
    }
    Map<Element, TypeMirror> chosen = new HashMap<>(Map.of(self, model));
    for (ConstraintQueries.Required required : constraints.conceptsOn(self)) {
      boolean isGiven = required.concept().equals(subject.concept());
      addAssociated(model, required, isGiven ? subject.associated() : List.of(), chosen);
    }
    addFromBounds(self, model, chosen);
    boolean fits =
        chooseRest(axiom.getTypeParameters(), chosen, List.of(model))
            && isWithinBounds(model, self)
            // Only the adapter makes an adapted type satisfy the concept.
            && (!subject.adapted().isEmpty() || constraints.areMet(self, model, chosen));
    return fits ? Optional.of(chosen) : Optional.empty();
  }

  private void addAssociated(
      TypeMirror type,
      ConstraintQueries.Required required,
      List<TypeMirror> given,
      Map<Element, TypeMirror> chosen) {
    ConceptSpec concept = required.concept();
    List<TypeMirror> arguments = concepts.match(type, concept.type(), given).arguments();
    for (int i = 0; i < required.associated().size(); i++) {
      add(
          required.associated().get(i),
          arguments.get(concept.type().getTypeParameters().indexOf(concept.associated().get(i))),
          chosen);
    }
  }

  /** {@code C extends Codec<V>} gives V. */
  private void addFromBounds(
      TypeParameterElement variable, TypeMirror type, Map<Element, TypeMirror> chosen) {
    for (DeclaredType bound : Supertypes.classesOf(variable.asType())) {
      List<? extends TypeMirror> actual =
          Supertypes.view(type, Hierarchy.element(bound), concepts.model())
              .map(DeclaredType::getTypeArguments)
              .orElse(List.of());
      for (int i = 0; i < Math.min(actual.size(), bound.getTypeArguments().size()); i++) {
        add(bound.getTypeArguments().get(i), actual.get(i), chosen);
      }
    }
  }

  private static void add(TypeMirror written, TypeMirror actual, Map<Element, TypeMirror> chosen) {
    if (written instanceof TypeVariable variable) {
      chosen.putIfAbsent(Nesting.declarationOf(variable), actual);
    }
  }

  /** Variables that require a concept go first, since they decide its associated types. */
  private boolean chooseRest(
      List<? extends TypeParameterElement> variables,
      Map<Element, TypeMirror> chosen,
      List<TypeMirror> models) {
    List<TypeParameterElement> ordered = new ArrayList<>(variables);
    ordered.sort(Comparator.comparing(variable -> constraints.conceptsOn(variable).isEmpty()));
    for (TypeParameterElement variable : ordered) {
      if (!chosen.containsKey(variable)) {
        TypeMirror type =
            candidates(variable, models).stream()
                .filter(candidate -> fits(candidate, variable, chosen, models))
                .findFirst()
                .orElse(null);
        if (type == null) {
          return false;
        }
        chosen.put(variable, type);
        constraints
            .conceptsOn(variable)
            .forEach(required -> addAssociated(type, required, List.of(), chosen));
      }
    }
    return true;
  }

  private List<TypeMirror> candidates(TypeParameterElement variable, List<TypeMirror> models) {
    List<TypeMirror> candidates = new ArrayList<>();
    for (String name : PLAIN_TYPES) {
      concepts.model().typeNamed(name, variable).ifPresent(type -> candidates.add(type.asType()));
    }
    for (ConstraintQueries.Required required : constraints.conceptsOn(variable)) {
      candidates.addAll(0, models);
      required
          .concept()
          .customizations()
          .forEach(method -> candidates.add(method.getParameters().get(0).asType()));
    }
    candidates.addAll(variable.getBounds());
    candidates.removeIf(
        type ->
            TypeParts.hasPart(type, TypeKind.TYPEVAR)
                || TypeParts.hasPart(type, TypeKind.WILDCARD));
    return candidates;
  }

  private boolean fits(
      TypeMirror type,
      TypeParameterElement variable,
      Map<Element, TypeMirror> chosen,
      List<TypeMirror> models) {
    return isWithinBounds(type, variable)
        && constraints.areMet(variable, type, chosen)
        && (models.contains(type)
            || constraints.conceptsOn(variable).stream()
                .allMatch(required -> isLawful.test(type, required.concept())));
  }

  private boolean isWithinBounds(TypeMirror type, TypeParameterElement variable) {
    return variable.getBounds().stream()
        .allMatch(bound -> types().isSubtype(types().erasure(type), types().erasure(bound)));
  }

  private Types types() {
    return concepts.model().types();
  }
}

package dev.precept.processor.concept.laws;

import dev.precept.processor.concept.ConceptMatch;
import dev.precept.processor.concept.ConceptSpec;
import dev.precept.processor.concept.Concepts;
import dev.precept.processor.concept.ConformanceClaim;
import dev.precept.processor.concept.Operation;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.Supertypes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Searches the axioms for a type that claims a concept, and for a concept's customizations. */
record ClaimedAxioms(AxiomSearches searches, Listener listener) {
  /** Says which searches are wanted, and takes their results. */
  interface Listener {
    boolean wants(ExecutableElement customization);

    /**
     * Is told of each axiom, refuted or not.
     *
     * @param location the type, its annotation or a customization
     */
    void searched(
        Location.Declaration location, ExecutableElement axiom, Optional<Refutation> refutation);
  }

  /** The concepts with axioms that the type implements. */
  static List<ConceptSpec> implementedBy(TypeElement type, Concepts concepts) {
    List<ConceptSpec> implemented = new ArrayList<>();
    for (TypeElement above : concepts.requirements().methods().hierarchy(type)) {
      if (!Hierarchy.isJdk(above)
          && Concepts.isConcept(above)
          && !concepts.specOf(above).axioms().isEmpty()) {
        implemented.add(concepts.specOf(above));
      }
    }
    return implemented;
  }

  void search(TypeElement type) {
    Set<ExecutableElement> done = new HashSet<>();
    // A malformed or false claim is reported by another check.
    for (ConformanceClaim claim : ConformanceClaim.on(type, searches.concepts(), unused -> {})) {
      ConceptMatch match = claim.match();
      if (match.isSatisfied()) {
        search(
            new Subject(
                match.type(),
                match.concept(),
                List.of(),
                claim.foreign() ? match.bindings() : Map.of()),
            claim.foreign() ? new HashSet<>() : done,
            claim.foreign() ? (Location.Declaration) claim.location() : at(type),
            found -> true);
      }
    }
    if (Concepts.isConcept(type)) {
      searchCustomizations(searches.concepts().specOf(type));
      return;
    }
    for (ConceptSpec concept : implementedBy(type, searches.concepts())) {
      if (hasValues(type, concept)) {
        search(
            new Subject(type.asType(), concept),
            done,
            at(type),
            found -> isToBlame(type, concept, found));
      }
    }
  }

  /**
   * An inherited customization is left out: it was not written with this concept's axioms in mind.
   */
  private void searchCustomizations(ConceptSpec concept) {
    Set<String> receivers = new HashSet<>();
    for (ExecutableElement method : ElementFilter.methodsIn(concept.type().getEnclosedElements())) {
      searches
          .receiverOf(method, concept)
          .filter(receiver -> receivers.add(receiver.toString()) && listener.wants(method))
          .ifPresent(
              receiver ->
                  search(
                      new Subject(receiver, concept), new HashSet<>(), at(method), found -> true));
    }
  }

  private void search(
      Subject subject,
      Set<ExecutableElement> done,
      Location.Declaration location,
      Predicate<Refutation> wanted) {
    for (ExecutableElement axiom : subject.concept().axioms()) {
      if (done.add(axiom)) {
        searches.markSearched(subject.type(), axiom);
        listener.searched(location, axiom, searches.refute(subject, axiom).filter(wanted));
      }
    }
  }

  private static Location.Declaration at(Element element) {
    return new Location.Declaration(element, null);
  }

  private boolean hasValues(TypeElement type, ConceptSpec concept) {
    if (type.getNestingKind() == NestingKind.ANONYMOUS) {
      // Its constructor would take what it captures, which the one place that calls it decides.
      return searches
          .program()
          .classOf(type)
          .filter(linked -> linked.instanceFields().isEmpty())
          .isPresent();
    }
    return !isAbstract(type) || isSelfOf(concept, type);
  }

  private boolean isSelfOf(ConceptSpec concept, TypeElement type) {
    Model model = searches.concepts().model();
    int position = concept.self().map(concept.type().getTypeParameters()::indexOf).orElse(-1);
    return Supertypes.view(type.asType(), concept.type(), model)
        .map(DeclaredType::getTypeArguments)
        .filter(arguments -> position >= 0 && position < arguments.size())
        .filter(arguments -> type.equals(model.types().asElement(arguments.get(position))))
        .isPresent();
  }

  /** Each concrete class answers for its own values, unless it only inherits the fault. */
  private boolean isToBlame(TypeElement type, ConceptSpec concept, Refutation found) {
    if (isAbstract(type)) {
      return found.mixesClasses();
    }
    TypeMirror above = type.getSuperclass();
    Set<String> operations =
        concept.operations().stream().map(Operation::name).collect(Collectors.toSet());
    return above.getKind() != TypeKind.DECLARED
        || isAbstract(Hierarchy.element(above))
        || !implementedBy(Hierarchy.element(above), searches.concepts()).contains(concept)
        || ElementFilter.methodsIn(type.getEnclosedElements()).stream()
            .anyMatch(method -> operations.contains(Operation.nameFor(method)))
        || searches.refute(new Subject(above, concept), found.axiom()).isEmpty();
  }

  private static boolean isAbstract(TypeElement type) {
    return type.getKind() != ElementKind.ENUM && type.getModifiers().contains(Modifier.ABSTRACT);
  }
}

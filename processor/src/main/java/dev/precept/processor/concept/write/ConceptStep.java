package dev.precept.processor.concept.write;

import com.palantir.javapoet.ClassName;
import dev.precept.processor.concept.ConceptAnnotations;
import dev.precept.processor.concept.ConceptSpec;
import dev.precept.processor.concept.Concepts;
import dev.precept.processor.concept.ConformanceClaim;
import dev.precept.processor.concept.DefinitionValidator;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.diagnostic.Severity;
import dev.precept.processor.generate.GeneratedType;
import dev.precept.processor.generate.Outcome;
import dev.precept.processor.generate.Round;
import dev.precept.processor.generate.Step;
import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.TypeParts;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** Validates a type's concept annotations, and writes its {@code Ops} class and its adapters. */
public final class ConceptStep implements Step {
  @Override
  public Set<String> annotations() {
    return Set.of(
        ConceptAnnotations.CONCEPT,
        ConceptAnnotations.SELF,
        ConceptAnnotations.STATIC,
        ConceptAnnotations.CUSTOMIZATION,
        ConceptAnnotations.AXIOM,
        ConceptAnnotations.MODELS,
        ConceptAnnotations.ADAPT,
        ConceptAnnotations.ADAPT + ".List");
  }

  @Override
  public List<ClassName> plannedNames(TypeElement source, Model model) {
    List<ClassName> names = new ArrayList<>();
    if (hasOps(source, model)) {
      names.add(OpsSpec.nameFor(source, model));
    }
    ConformanceClaim.on(source, new Concepts(model), reportedWhenProcessed -> {})
        .forEach(claim -> names.add(AdapterWriter.nameFor(claim, model)));
    return names;
  }

  @Override
  public Outcome process(TypeElement source, Round round) {
    Concepts concepts = new Concepts(round.model());
    List<Finding> findings = new ArrayList<>(DefinitionValidator.mistakesIn(source, concepts));
    List<GeneratedType> types = new ArrayList<>();
    List<AnnotationMirror> claiming =
        new ArrayList<>(Annotations.repeated(source, ConceptAnnotations.ADAPT));
    Annotations.find(source, ConceptAnnotations.MODELS).ifPresent(claiming::add);
    boolean provisional = claiming.stream().anyMatch(Annotations::hasUnresolvedValue);
    if (hasOps(source, round.model())) {
      Location location =
          Location.of(source, Annotations.find(source, ConceptAnnotations.CONCEPT).orElseThrow());
      OpsSpec ops = OpsSpec.read(source, location, concepts, findings::add);
      types.add(new GeneratedType(OpsWriter.write(ops, concepts, round), location));
      provisional |= awaitsInterface(source, source, concepts, round);
    }
    for (ConformanceClaim claim : ConformanceClaim.on(source, concepts, findings::add)) {
      types.add(new GeneratedType(AdapterWriter.write(claim, concepts, round), claim.location()));
      provisional |= awaitsClaim(claim, concepts, round);
    }
    return new Outcome(types, findings, provisional);
  }

  @Override
  public Severity failureSeverity() {
    return Severity.ERROR;
  }

  private static boolean hasOps(TypeElement source, Model model) {
    return Concepts.isConcept(source) && DefinitionValidator.fixForConcept(source, model).isEmpty();
  }

  private static boolean awaitsClaim(ConformanceClaim claim, Concepts concepts, Round round) {
    List<TypeMirror> named = new ArrayList<>();
    claim.match().bindings().values().forEach(b -> named.addAll(TypeParts.ofSignature(b.target())));
    for (TypeElement adapted : Hierarchy.upperBounds(claim.match().type())) {
      if (round.awaitsLombok(adapted)
          || concepts.requirements().annotations().awaitsName(adapted)) {
        return true;
      }
      named.addAll(TypeParts.ofSupertypes(adapted));
      named.addAll(TypeParts.ofBounds(adapted));
    }
    return round.awaitsAny(named, claim.source())
        || awaitsInterface(claim.match().concept().type(), claim.source(), concepts, round);
  }

  private static boolean awaitsInterface(
      TypeElement type, TypeElement source, Concepts concepts, Round round) {
    ConceptSpec concept = concepts.specOf(type);
    List<TypeMirror> named = TypeParts.ofSupertypes(type);
    named.addAll(TypeParts.ofBounds(type));
    concept.operations().forEach(each -> named.addAll(TypeParts.ofSignature(each.method())));
    concept.customizations().forEach(each -> named.addAll(TypeParts.ofSignature(each)));
    return round.awaitsAny(named, source) || concepts.requirements().annotations().awaitsName(type);
  }
}

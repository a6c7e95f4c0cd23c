package dev.precept.processor.concept;

import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.diagnostic.Spelling;
import dev.precept.processor.diagnostic.Text;
import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.model.Visibility;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/**
 * Validates the concept annotations on one type and its members. The processor and the plugin both
 * use it.
 */
public final class DefinitionValidator {
  private final TypeElement type;
  private final Concepts concepts;
  private final Model model;
  private final boolean isConcept;
  private final List<Finding> findings = new ArrayList<>();

  private DefinitionValidator(TypeElement type, Concepts concepts) {
    this.type = type;
    this.concepts = concepts;
    this.model = concepts.model();
    this.isConcept = Annotations.has(type, ConceptAnnotations.CONCEPT);
  }

  /** False claims are left to {@link ConformanceClaim#on}. */
  public static List<Finding> mistakesIn(TypeElement type, Concepts concepts) {
    DefinitionValidator definitions = new DefinitionValidator(type, concepts);
    definitions.checkType();
    ElementFilter.methodsIn(type.getEnclosedElements()).forEach(definitions::checkMethod);
    return definitions.findings;
  }

  /** The fix to suggest if no {@code Ops} class can be generated for this {@code @Concept} type. */
  public static Optional<String> fixForConcept(TypeElement type, Model model) {
    if (type.getKind() != ElementKind.INTERFACE || type.getModifiers().contains(Modifier.SEALED)) {
      return Optional.of("make it an interface that is not sealed");
    }
    return Nesting.isLocal(type) || !Visibility.isReachable(type, model.packageName(type), model)
        ? Optional.of("make it neither private nor local, so that its Ops class can name it")
        : Optional.empty();
  }

  private void checkType() {
    Annotations.find(type, ConceptAnnotations.CONCEPT)
        .ifPresent(
            marked ->
                fixForConcept(type, model)
                    .ifPresent(
                        fix ->
                            report(
                                Location.of(type, marked),
                                Describe.type(type) + " cannot be a concept",
                                fix)));
    long selves = type.getTypeParameters().stream().filter(DefinitionValidator::isSelf).count();
    if (selves > 0 && !isConcept) {
      report(Location.of(type), "@Self belongs on a concept", "add @Concept, or remove @Self");
    } else if (selves > 1) {
      report(Location.of(type), "only one type parameter can be @Self", "remove the others' @Self");
    } else if (isConcept) {
      type.getInterfaces().stream()
          .filter(p -> p.getKind() == TypeKind.DECLARED)
          .forEach(this::checkParent);
    }
  }

  private void checkParent(TypeMirror parent) {
    TypeElement refined = Hierarchy.element(parent);
    List<? extends TypeMirror> arguments = ((DeclaredType) parent).getTypeArguments();
    ConceptSpec.selfOf(refined)
        .map(self -> refined.getTypeParameters().indexOf(self))
        .filter(index -> arguments.isEmpty() || !concepts.specOf(type).isSelf(arguments.get(index)))
        .ifPresent(
            index ->
                report(
                    Location.of(type),
                    Describe.type(type)
                        + " does not pass its @Self type on to "
                        + Describe.type(refined),
                    "declare <@Self T>, and give T as argument "
                        + (index + 1)
                        + " of "
                        + Describe.type(refined)));
  }

  private void checkMethod(ExecutableElement method) {
    if (method.getTypeParameters().stream().anyMatch(DefinitionValidator::isSelf)) {
      report(
          Location.of(method), "@Self belongs on a concept's own type parameter", "remove it here");
    }
    if (Annotations.has(method, ConceptAnnotations.STATIC)
        && !(isConcept && method.getModifiers().contains(Modifier.ABSTRACT))) {
      malformed(
          method,
          "@Static operation",
          "declare it in a concept, without static and without a body");
    }
    if (Annotations.has(method, ConceptAnnotations.AXIOM)) {
      (isConcept ? AnnotatedMethods.fixForAxiom(method) : Optional.of("move it into a concept"))
          .ifPresent(fix -> malformed(method, "axiom", fix));
    }
    if (Annotations.has(method, ConceptAnnotations.CUSTOMIZATION)) {
      AnnotatedMethods.fixForCustomization(method)
          .or(() -> isConcept ? fixInConcept(method) : fixInType(method))
          .ifPresent(fix -> malformed(method, "customization", fix));
    }
  }

  private Optional<String> fixInConcept(ExecutableElement customization) {
    ConceptSpec spec = concepts.specOf(type);
    String name = Operation.nameFor(customization);
    TypeMirror first = customization.getParameters().get(0).asType();
    Binding binding = new Binding(Binding.Kind.CUSTOMIZATION, customization);
    List<Optional<String>> reasons = new ArrayList<>();
    for (Operation operation : spec.operations()) {
      if (operation.name().equals(name)) {
        Optional<TypeMirror> self =
            operation.isStatic() ? AnnotatedMethods.classNamedBy(first) : Optional.of(first);
        reasons.add(
            self.map(
                    bound ->
                        new Applicability(spec, operation, bound, model, concepts.requirements())
                            .rejectionReason(binding, type))
                .orElse(Optional.of("does not start with the class, as in Class<BigInteger>")));
      }
    }
    if (reasons.isEmpty()) {
      List<String> nearest =
          Spelling.nearest(name, spec.operations().stream().map(Operation::name).toList());
      return Optional.of(
          nearest.isEmpty()
              ? "name it after one of the concept's operations"
              : "call it " + Text.join(nearest, "or"));
    }
    return reasons.contains(Optional.<String>empty())
        ? Optional.empty()
        : reasons.get(0).map(reason -> "make it fit the operation: it " + reason);
  }

  /**
   * A customization outside a concept is found only if it is in its receiver's hierarchy or in an
   * {@code @Adapt} class.
   */
  private Optional<String> fixInType(ExecutableElement customization) {
    TypeMirror receiver = model.types().erasure(AnnotatedMethods.customizedBy(customization));
    TypeMirror own = model.types().erasure(type.asType());
    return !Annotations.repeated(type, ConceptAnnotations.ADAPT).isEmpty()
            || receiver.getKind() == TypeKind.ERROR
            || model.types().isSubtype(own, receiver)
            || model.types().isSubtype(receiver, own)
        ? Optional.empty()
        : Optional.of(
            "move it into the concept or into " + Describe.type(receiver) + ", or add @Adapt here");
  }

  private static boolean isSelf(TypeParameterElement parameter) {
    return Annotations.has(parameter, ConceptAnnotations.SELF);
  }

  private void malformed(ExecutableElement method, String what, String fix) {
    report(Location.of(method), Describe.method(method) + " is not a valid " + what, fix);
  }

  private void report(Location location, String summary, String fix) {
    findings.add(Code.CONCEPT_DEFINITION.error(location, summary).fix(fix));
  }
}

package dev.precept.processor.concept.use;

import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.precept.processor.concept.AxiomSignature;
import dev.precept.processor.concept.ConceptSpec;
import dev.precept.processor.concept.Concepts;
import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.diagnostic.Severity;
import dev.precept.processor.diagnostic.Text;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import dev.precept.processor.scan.Check;
import dev.precept.processor.scan.CheckContext;
import dev.precept.processor.scan.ClassScan;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.util.Types;

/**
 * Refuses an axiom that demands more of the satisfying type than its concept gives, since it could
 * not be applied to every such type.
 */
record AxiomCheck(CheckContext context, Constraints constraints) implements Check {
  @Override
  public Set<Tree.Kind> kinds() {
    return Set.of(Tree.Kind.METHOD);
  }

  @Override
  public void examine(TreePath path, ClassScan scan) {
    if (((MethodTree) path.getLeaf()).getTypeParameters().isEmpty()
        || !(context.trees().getElement(path) instanceof ExecutableElement method)
        || !Concepts.isConcept(Methods.owner(method))) {
      return;
    }
    ConceptSpec concept = constraints.concepts().specOf(Methods.owner(method));
    if (!concept.axioms().contains(method)) {
      return;
    }
    TypeParameterElement self = AxiomSignature.of(method).orElseThrow().self();
    List<String> extra = demandsBeyond(concept, self);
    if (!extra.isEmpty()) {
      String name = Describe.type(concept.type());
      scan.report(
          Code.CONCEPT_DEFINITION
              .error(
                  Location.of(method),
                  "the axiom " + method.getSimpleName() + " demands more than " + name + " gives")
              .because("a type that is " + name + " need not be " + Text.join(extra, "or"))
              .fix(
                  "require that of the @Self type of "
                      + name
                      + " too, or move the axiom into a concept that refines it and does"));
    }
  }

  @Override
  public Severity failureSeverity() {
    return Severity.ERROR;
  }

  private List<String> demandsBeyond(ConceptSpec concept, TypeParameterElement self) {
    Types types = constraints.concepts().model().types();
    ConstraintEvaluator evaluator = new ConstraintEvaluator(constraints, CaptureOrigins.NONE);
    List<Constraint> given = new ArrayList<>();
    given.add(Constraint.of(AtomicConstraint.Satisfies.any(concept)));
    concept.self().stream()
        .flatMap(own -> own.getBounds().stream())
        .forEach(bound -> given.add(subtypeOf(bound, types)));
    List<String> extra = new ArrayList<>();
    for (TypeMirror bound : self.getBounds()) {
      Constraint wanted = subtypeOf(bound, types);
      if (bound.getKind() == TypeKind.DECLARED
          && !Hierarchy.isObject(bound)
          && concept.self().stream()
              .allMatch(own -> evaluator.violation(own.asType(), wanted).isPresent())) {
        extra.add(wanted.describe());
      }
    }
    for (Constraint wanted : constraints.on(self)) {
      if (!evaluator.isImplied(opened(wanted), (TypeVariable) self.asType(), given)) {
        extra.add(wanted.describe());
      }
    }
    return extra;
  }

  private static Constraint subtypeOf(TypeMirror bound, Types types) {
    return Constraint.of(new AtomicConstraint.Subtype(types.erasure(bound)));
  }

  /** An axiom's {@code with} only gives names to the associated types, whatever they are. */
  private static Constraint opened(Constraint constraint) {
    return new Constraint(
        constraint.anyOf().stream()
            .map(
                atom ->
                    atom instanceof AtomicConstraint.Satisfies satisfies
                        ? AtomicConstraint.Satisfies.any(satisfies.concept())
                        : atom)
            .toList());
  }
}

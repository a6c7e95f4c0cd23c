package dev.precept.processor.concept.laws;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.precept.processor.concept.ConceptMatch;
import dev.precept.processor.concept.ConceptSpec;
import dev.precept.processor.concept.Concepts;
import dev.precept.processor.concept.ConformanceClaim;
import dev.precept.processor.concept.Operation;
import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.model.Supertypes;
import dev.precept.processor.scan.ClassScan;
import dev.precept.processor.scan.TreeLocation;
import dev.precept.processor.search.plugin.SearchCheck;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Searches the axioms for each type that claims a concept, and for a concept's customizations. */
record ClaimCheck(AxiomSearches searches, Declarations declarations) implements SearchCheck {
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

  @Override
  public Set<Tree.Kind> kinds() {
    return Set.of(Tree.Kind.CLASS, Tree.Kind.RECORD, Tree.Kind.INTERFACE, Tree.Kind.ENUM);
  }

  @Override
  public boolean mayApplyTo(Tree tree) {
    return tree instanceof ClassTree && declarations.mayClaim(tree);
  }

  @Override
  public void examine(TreePath path, ClassScan scan) {
    Trees trees = searches.program().context().trees();
    if (!(trees.getElement(path) instanceof TypeElement type)
        || (!declarations.usesConcepts()
            && !declarations.mayClaim(path.getLeaf())
            && !Nesting.isLocal(type))
        || Annotations.isGenerated(trees.getElement(scan.root()))
        || !Hierarchy.isResolved(type)
        || !scan.wouldShow(path, Code.CONCEPT_LAW)) {
      return;
    }
    Set<ExecutableElement> done = new HashSet<>();
    // A malformed or false claim is reported by another check.
    for (ConformanceClaim claim : ConformanceClaim.on(type, searches.concepts(), unused -> {})) {
      ConceptMatch match = claim.match();
      if (match.isSatisfied()) {
        report(
            new Subject(
                match.type(),
                match.concept(),
                List.of(),
                claim.foreign() ? match.bindings() : Map.of()),
            claim.foreign() ? new HashSet<>() : done,
            claim.foreign() ? claim.location() : new TreeLocation(path),
            found -> true,
            scan);
      }
    }
    if (Concepts.isConcept(type)) {
      examineCustomizations(searches.concepts().specOf(type), path, scan);
      return;
    }
    for (ConceptSpec concept : implementedBy(type, searches.concepts())) {
      if (hasValues(type, concept)) {
        report(
            new Subject(type.asType(), concept),
            done,
            new TreeLocation(path),
            found -> isToBlame(type, concept, found),
            scan);
      }
    }
  }

  /**
   * An inherited customization is left out: it was not written with this concept's axioms in mind.
   */
  private void examineCustomizations(ConceptSpec concept, TreePath path, ClassScan scan) {
    Set<String> receivers = new HashSet<>();
    for (Tree member :
        concept.axioms().isEmpty() ? List.<Tree>of() : ((ClassTree) path.getLeaf()).getMembers()) {
      TreePath place = new TreePath(path, member);
      if (searches.program().context().trees().getElement(place)
          instanceof ExecutableElement method) {
        searches
            .receiverOf(method, concept)
            .filter(
                receiver ->
                    receivers.add(receiver.toString()) && scan.wouldShow(place, Code.CONCEPT_LAW))
            .ifPresent(
                receiver ->
                    report(
                        new Subject(receiver, concept),
                        new HashSet<>(),
                        new TreeLocation(place),
                        found -> true,
                        scan));
      }
    }
  }

  private void report(
      Subject subject,
      Set<ExecutableElement> done,
      Location location,
      Predicate<Refutation> wanted,
      ClassScan scan) {
    for (ExecutableElement axiom : subject.concept().axioms()) {
      if (done.add(axiom)) {
        searches.markSearched(subject.type(), axiom);
        searches
            .refute(subject, axiom)
            .filter(wanted)
            .ifPresent(found -> scan.report(found.at(location)));
      }
    }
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
            .anyMatch(method -> operations.contains(method.getSimpleName().toString()))
        || searches.refute(new Subject(above, concept), found.axiom()).isEmpty();
  }

  private static boolean isAbstract(TypeElement type) {
    return type.getKind() != ElementKind.ENUM && type.getModifiers().contains(Modifier.ABSTRACT);
  }
}

package dev.precept.processor.concept.laws;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.precept.processor.concept.ConceptSpec;
import dev.precept.processor.concept.Concepts;
import dev.precept.processor.concept.ConformanceClaim;
import dev.precept.processor.concept.use.ConceptUse;
import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.model.Methods;
import dev.precept.processor.model.TypeParts;
import dev.precept.processor.scan.Check;
import dev.precept.processor.scan.ClassScan;
import dev.precept.processor.scan.TreeLocation;
import dev.precept.processor.search.plugin.SearchCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;

/**
 * Searches the axioms for a type that claims nothing, where it is first passed as a type argument.
 */
record UseCheck(Check finder, Declarations declarations) implements SearchCheck {
  @Override
  public Set<Tree.Kind> kinds() {
    return finder.kinds();
  }

  @Override
  public boolean mayApplyTo(Tree tree) {
    return tree instanceof ClassTree && declarations.usesConcepts();
  }

  @Override
  public void examine(TreePath path, ClassScan scan) {
    if (declarations.usesConcepts()) {
      finder.examine(path, scan);
    }
  }

  static void search(ConceptUse use, ClassScan scan, AxiomSearches searches) {
    if (use.concept().axioms().isEmpty()
        || !isConcrete(use.type())
        || !use.associated().stream().allMatch(UseCheck::isConcrete)
        || !scan.wouldShow(use.place(), Code.CONCEPT_LAW)) {
      return;
    }
    Subject subject = new Subject(use.type(), use.concept(), use.associated(), Map.of());
    for (ExecutableElement axiom : use.concept().axioms()) {
      if (searches.markSearched(use.type(), axiom)
          && !isSearchedWhereDeclared(subject, axiom, searches)) {
        searches
            .refute(subject, axiom)
            .ifPresent(found -> scan.report(found.at(new TreeLocation(use.place()))));
      }
    }
  }

  private static boolean isConcrete(TypeMirror type) {
    return TypeParts.of(type).stream()
        .map(TypeMirror::getKind)
        .allMatch(
            kind -> kind == TypeKind.DECLARED || kind == TypeKind.ARRAY || kind.isPrimitive());
  }

  private static boolean isSearchedWhereDeclared(
      Subject subject, ExecutableElement axiom, AxiomSearches searches) {
    Concepts concepts = searches.concepts();
    Types types = concepts.model().types();
    List<ConceptSpec> claimed = new ArrayList<>();
    for (ExecutableElement customization : subject.concept().customizations()) {
      ConceptSpec owner = concepts.specOf(Methods.owner(customization));
      searches
          .receiverOf(customization, owner)
          .filter(
              receiver -> types.isSameType(types.erasure(receiver), types.erasure(subject.type())))
          .ifPresent(receiver -> claimed.add(owner));
    }
    TypeMirror declared = subject.type();
    if (types.asElement(subject.type()) instanceof TypeElement type) {
      declared = type.asType();
      claimed.addAll(ClaimedAxioms.implementedBy(type, concepts));
      for (ConformanceClaim claim : ConformanceClaim.on(type, concepts, unused -> {})) {
        if (!claim.foreign()) {
          claimed.add(claim.match().concept());
        }
      }
    }
    // A generic type is searched there only if type arguments can be found for it.
    return claimed.stream().anyMatch(concept -> concept.axioms().contains(axiom))
        && searches.canInstantiate(declared);
  }
}

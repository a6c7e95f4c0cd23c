package dev.precept.processor.search;

import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.diagnostic.Severity;
import dev.precept.processor.interpreter.CodeRepository;
import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Methods;
import dev.precept.processor.ordering.Claims;
import dev.precept.processor.scan.Check;
import dev.precept.processor.scan.CheckContext;
import dev.precept.processor.scan.ClassScan;
import dev.precept.processor.scan.TreeLocation;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** Searches every hand-written order for a broken law. What an annotation claims is left out. */
record LawCheck(CheckContext javac) implements Check {
  @Override
  public Set<Tree.Kind> kinds() {
    return Set.of(Tree.Kind.METHOD, Tree.Kind.LAMBDA_EXPRESSION, Tree.Kind.MEMBER_REFERENCE);
  }

  @Override
  public void examine(TreePath path, ClassScan scan) {
    if (!ComparatorSite.mayBeAt(path, javac.trees()) || isGenerated(scan)) {
      return;
    }
    // A method reference is reported at its method, which has suppressions of its own.
    if (!(path.getLeaf() instanceof MemberReferenceTree) && !isWanted(path, scan)) {
      return;
    }
    SearchCache cache = SearchCache.of(scan, javac);
    ComparatorSite.at(path, cache.source)
        .filter(ordering -> isWanted(ordering.code(), scan))
        .filter(ordering -> !isClaimed(ordering) && !PlainOrder.isAt(ordering, javac))
        .filter(
            ordering ->
                !(ordering.name().equals("compareTo")
                    && Claims.recurses(ordering.code(), scan, javac)))
        .flatMap(ordering -> findingOn(ordering, cache))
        .ifPresent(scan::report);
  }

  @Override
  public Severity failureSeverity() {
    return Severity.WARNING;
  }

  private static boolean isWanted(TreePath order, ClassScan scan) {
    return scan.wouldShow(
        order, Code.ORDERING_LAW, Code.ORDERING_OVERFLOW, Code.ORDERING_NAN, Code.ORDERING_SELF);
  }

  /** A generated order is as lawful as its keys, which are checked where they are written. */
  private boolean isGenerated(ClassScan scan) {
    return javac.trees().getElement(scan.root()) instanceof TypeElement root
        && Annotations.isGenerated(root);
  }

  private boolean isClaimed(ComparatorSite ordering) {
    return javac.trees().getElement(ordering.code()) instanceof ExecutableElement method
        && ordering.name().equals("compareTo")
        && Claims.hasOwnOrder(Methods.owner(method));
  }

  /** Whether the code is part of a constant that an annotation names after {@code using}. */
  private boolean isKeyOrder(ComparatorSite ordering, CodeRepository source) {
    for (TreePath path = ordering.code(); path != null; path = path.getParentPath()) {
      if (path.getLeaf() instanceof VariableTree
          && javac.trees().getElement(path) instanceof VariableElement field
          && source.classes().stream().anyMatch(type -> Claims.uses(type, field, javac.model()))) {
        return true;
      }
    }
    return false;
  }

  private Optional<Finding> findingOn(ComparatorSite ordering, SearchCache cache) {
    Location site = new TreeLocation(ordering.code());
    Optional<Counterexample> example = cache.on(ordering).counterexample();
    return example.isPresent()
        ? example
            .filter(found -> !cache.blamesAnother(found, ordering))
            .map(
                found ->
                    Subtractions.mend(
                        Messages.of(
                            found, ordering.name(), site, isKeyOrder(ordering, cache.source)),
                        found,
                        javac.trees()))
        : SelfComparison.find(
            ordering.body(), ordering.operands(javac.trees()), site, false, javac);
  }
}

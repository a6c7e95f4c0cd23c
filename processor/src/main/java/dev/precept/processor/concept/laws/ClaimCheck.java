package dev.precept.processor.concept.laws;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.scan.ClassScan;
import dev.precept.processor.scan.TreeLocation;
import dev.precept.processor.search.plugin.SearchCheck;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** Searches the axioms for each type that claims a concept, and for a concept's customizations. */
record ClaimCheck(AxiomSearches searches, Declarations declarations) implements SearchCheck {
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
    new ClaimedAxioms(searches, new Reporter(type, path, scan, trees)).search(type);
  }

  private record Reporter(TypeElement type, TreePath path, ClassScan scan, Trees trees)
      implements ClaimedAxioms.Listener {
    @Override
    public boolean wants(ExecutableElement customization) {
      return scan.wouldShow(trees.getPath(customization), Code.CONCEPT_LAW);
    }

    @Override
    public void searched(
        Location.Declaration location, ExecutableElement axiom, Optional<Refutation> refutation) {
      // An anonymous class's element leads to no tree.
      boolean isOnType = location.element().equals(type) && location.annotation() == null;
      refutation.ifPresent(
          found -> scan.report(found.at(isOnType ? new TreeLocation(path) : location)));
    }
  }
}

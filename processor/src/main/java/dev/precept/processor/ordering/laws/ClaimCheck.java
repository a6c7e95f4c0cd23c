package dev.precept.processor.ordering.laws;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.precept.processor.ordering.Claims;
import dev.precept.processor.scan.CheckContext;
import dev.precept.processor.scan.ClassScan;
import dev.precept.processor.search.plugin.CompiledProgram;
import dev.precept.processor.search.plugin.SearchCheck;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** Holds a type's hand-written methods to what its annotations claim. */
record ClaimCheck(CompiledProgram program, OrderSearches searches) implements SearchCheck {
  @Override
  public Set<Tree.Kind> kinds() {
    return Set.of(Tree.Kind.CLASS, Tree.Kind.RECORD, Tree.Kind.INTERFACE);
  }

  @Override
  public boolean mayApplyTo(Tree tree) {
    return tree instanceof ClassTree type
        && type.getModifiers().getAnnotations().stream()
            .map(annotation -> annotation.getAnnotationType().toString())
            .anyMatch(name -> name.contains("Ordered") || name.endsWith("EqualityComparable"));
  }

  @Override
  public void examine(TreePath path, ClassScan scan) {
    CheckContext context = program.context();
    if (!(context.trees().getElement(path) instanceof TypeElement type)
        || type.getAnnotationMirrors().isEmpty()) {
      return;
    }
    Optional<ExecutableElement> compareTo = Claims.ownOrder(type, context.model());
    if (compareTo.isPresent() || Claims.hasEquality(type)) {
      program
          .classOf(type)
          .ifPresent(
              linked -> new ClaimedType(path, linked, scan, program, searches).check(compareTo));
    }
  }
}

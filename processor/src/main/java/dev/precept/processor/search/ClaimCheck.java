package dev.precept.processor.search;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Severity;
import dev.precept.processor.ordering.Claims;
import dev.precept.processor.ordering.Strength;
import dev.precept.processor.ordering.ValueEquality;
import dev.precept.processor.scan.Check;
import dev.precept.processor.scan.CheckContext;
import dev.precept.processor.scan.ClassScan;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** Holds a type's hand-written methods to what its annotations claim. */
record ClaimCheck(CheckContext javac) implements Check {
  @Override
  public Set<Tree.Kind> kinds() {
    return Set.of(Tree.Kind.CLASS, Tree.Kind.RECORD, Tree.Kind.INTERFACE);
  }

  @Override
  public void examine(TreePath path, ClassScan scan) {
    if (!(javac.trees().getElement(path) instanceof TypeElement type)
        || type.getAnnotationMirrors().isEmpty()) {
      return;
    }
    Optional<ExecutableElement> compareTo = Claims.ownOrder(type, javac.model());
    if (compareTo.isEmpty() && !Claims.hasEquality(type)) {
      return;
    }
    TreePath order =
        compareTo
            .map(javac.trees()::getPath)
            .filter(found -> found.getCompilationUnit().equals(path.getCompilationUnit()))
            .orElse(path);
    boolean wantsOrder =
        scan.wouldShow(
            order,
            Code.ORDERING_LAW,
            Code.ORDERING_OVERFLOW,
            Code.ORDERING_NAN,
            Code.ORDERING_SELF,
            Code.ORDERING_STRENGTH,
            Code.ORDERING_UNVERIFIED);
    if (!scan.wouldShow(path, Code.EQUALITY_LAW, Code.ORDERING_STRENGTH) && !wantsOrder) {
      return;
    }
    ClaimedType claimed = new ClaimedType(type, SearchCache.of(scan, javac));
    Optional<Finding> equality = Claims.hasEquality(type) ? claimed.equality() : Optional.empty();
    equality.ifPresent(scan::report);
    // An order cannot be held to an equals that is itself broken or missing.
    boolean hasEquals = equality.isEmpty() && ValueEquality.holdsFor(type.asType(), javac.model());
    boolean total = hasEquals && Claims.ofOwnOrder(type) == Strength.TOTAL;
    if (hasEquals) {
      claimed.keyedOrders().forEach(scan::report);
    }
    compareTo
        .filter(unused -> wantsOrder)
        .filter(
            method -> claimed.inView(method).filter(m -> Claims.recurses(m, scan, javac)).isEmpty())
        .flatMap(method -> claimed.order(method, total, javac))
        .ifPresent(scan::report);
  }

  @Override
  public Severity failureSeverity() {
    return Severity.WARNING;
  }
}

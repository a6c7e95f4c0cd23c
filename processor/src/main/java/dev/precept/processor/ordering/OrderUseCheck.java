package dev.precept.processor.ordering;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.diagnostic.Severity;
import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.scan.Check;
import dev.precept.processor.scan.CheckContext;
import dev.precept.processor.scan.ClassScan;
import dev.precept.processor.scan.TreeLocation;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Warns where a collection or a sort gets an order that is missing, or too weak for it. */
final class OrderUseCheck implements Check {
  private final CheckContext context;
  private final OrderUseReader reader;

  OrderUseCheck(CheckContext context) {
    this.context = context;
    this.reader = new OrderUseReader(context);
  }

  @Override
  public Set<Tree.Kind> kinds() {
    return Set.of(Tree.Kind.NEW_CLASS, Tree.Kind.METHOD_INVOCATION, Tree.Kind.MEMBER_REFERENCE);
  }

  @Override
  public void examine(TreePath path, ClassScan scan) {
    OrderUse use = reader.read(path).orElse(null);
    if (use == null) {
      return;
    }
    TypeMirror element = use.element();
    if (use.comparator() == null
        && element != null
        && NaturalOrder.isRuledOut(element, context.model())) {
      scan.report(notComparable(new TreeLocation(path), use.user(), element));
    } else if (use.mergesTies()) {
      weakOrderOf(use, scan)
          .ifPresent(order -> scan.report(dropsTies(new TreeLocation(path), use.user(), order)));
    }
  }

  @Override
  public Severity failureSeverity() {
    return Severity.WARNING;
  }

  /** The name of the order, if it is declared weak. */
  private Optional<String> weakOrderOf(OrderUse use, ClassScan scan) {
    TreePath comparator = use.comparator();
    ComparatorOrigin origin =
        comparator == null
            ? ComparatorOrigin.NATURAL
            : ComparatorOrigin.of(comparator, scan, context.trees()).orElse(null);
    if (origin == null || origin.refined()) {
      return Optional.empty();
    }
    TypeElement generated = origin.generated();
    if (generated != null) {
      return Annotations.find(generated, OrderWriter.WEAK_ORDER.canonicalName())
          .map(unused -> Describe.type(generated));
    }
    return Optional.ofNullable(use.element())
        .filter(element -> NaturalOrder.isDeclaredWeak(element))
        .map(element -> "the natural order of " + Describe.type(element));
  }

  private static Finding dropsTies(Location location, String user, String order) {
    return Code.ORDERING_DROPS_TIES
        .warning(location, user + " cannot hold two values that tie")
        .because(order + " is @WeaklyOrdered, so values that are not equal may tie")
        .fix("break the ties with thenComparing, use a @TotallyOrdered order, or sort a List");
  }

  private static Finding notComparable(Location location, String user, TypeMirror element) {
    String type = Describe.type(element);
    return Code.ORDERING_NOT_COMPARABLE
        .warning(location, user + " needs a natural order, but " + type + " has none")
        .because(type + " is not Comparable to itself, so comparing throws ClassCastException")
        .fix(fixFor(element));
  }

  private static String fixFor(TypeMirror element) {
    if (element.getKind() == TypeKind.ARRAY) {
      return "pass a Comparator, such as Arrays::compare";
    }
    TypeElement type = Hierarchy.element(element);
    String instance = type.getTypeParameters().isEmpty() ? ".INSTANCE" : ".instance()";
    return OrderDeclaration.unnamedOn(type)
        .map(OrderDeclaration::simpleName)
        .map(order -> "pass " + order + instance + ", or implement " + order + ".Natural")
        .orElse("pass a Comparator, or make " + Describe.type(type) + " Comparable");
  }
}

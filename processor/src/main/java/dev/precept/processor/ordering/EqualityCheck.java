package dev.precept.processor.ordering;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Severity;
import dev.precept.processor.diagnostic.Site;
import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.scan.Check;
import dev.precept.processor.scan.ClassScan;
import dev.precept.processor.scan.Javac;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Checks that a class which claims equality by value has both of the methods for it. */
final class EqualityCheck implements Check {
  private static final String CLAIM = "dev.precept.EqualityComparable";

  private final Javac javac;

  EqualityCheck(Javac javac) {
    this.javac = javac;
  }

  @Override
  public Set<Tree.Kind> kinds() {
    // Records and enums always have both, and an interface leaves them to its classes.
    return Set.of(Tree.Kind.CLASS);
  }

  @Override
  public void examine(TreePath path, ClassScan scan) {
    if (!(javac.trees().getElement(path) instanceof TypeElement type)) {
      return;
    }
    Optional<AnnotationMirror> total =
        OrderDeclaration.on(type).stream()
            .filter(order -> order.strength() == Strength.TOTAL && !order.isForeign())
            .map(OrderDeclaration::annotation)
            .findFirst();
    Optional<AnnotationMirror> claim = Annotations.find(type, CLAIM).or(() -> total);
    if (claim.isEmpty() || !Hierarchy.isResolved(type)) {
      return;
    }
    boolean reportedAsStrength =
        total.isPresent()
            && !Nesting.isLocal(type)
            && !ValueEquality.holdsFor(type.asType(), javac.model());
    if (!reportedAsStrength) {
      missing(type, claim.get()).ifPresent(scan::report);
    }
  }

  @Override
  public Severity failureSeverity() {
    return Severity.WARNING;
  }

  private static Optional<Finding> missing(TypeElement type, AnnotationMirror claim) {
    boolean hasEquals = methods(type, "equals").anyMatch(Methods::isObjectMethod);
    boolean hasHashCode = methods(type, "hashCode").anyMatch(Methods::isObjectMethod);
    boolean leftToSubclasses =
        !hasEquals && !hasHashCode && type.getModifiers().contains(Modifier.ABSTRACT);
    if ((hasEquals && hasHashCode) || leftToSubclasses) {
      return Optional.empty();
    }
    String lacking = hasEquals ? "hashCode" : hasHashCode ? "equals" : "equals and hashCode";
    Finding.Draft draft =
        Code.EQUALITY_MISSING
            .error(
                Site.of(type, claim),
                "%s is @%s, but inherits %s from Object"
                    .formatted(
                        Describe.type(type), Describe.type(Annotations.typeOf(claim)), lacking))
            .because(
                hasEquals
                    ? "equal values get different hash codes, so a HashMap cannot find them"
                    : "each object is equal only to itself");
    if (hasEquals) {
      return Optional.of(draft.fix("override hashCode, from the fields that equals compares"));
    }
    Optional<ExecutableElement> overload =
        methods(type, "equals").filter(method -> method.getParameters().size() == 1).findFirst();
    if (overload.isEmpty()) {
      return Optional.of(draft.fix("override " + lacking + ", or make the class a record"));
    }
    return Optional.of(
        draft
            .because(Describe.method(overload.get()) + " is an overload: collections never call it")
            .fix("make its parameter an Object" + (hasHashCode ? "" : ", and override hashCode")));
  }

  /** The methods of that name in the class and its superclasses, other than {@code Object}. */
  private static Stream<ExecutableElement> methods(TypeElement type, String name) {
    return Hierarchy.of(type).stream()
        .filter(above -> above.getKind().isClass() && !Supertypes.is(above, "java.lang.Object"))
        .flatMap(above -> ElementFilter.methodsIn(above.getEnclosedElements()).stream())
        .filter(method -> method.getSimpleName().contentEquals(name));
  }
}

package dev.precept.processor.ordering;

import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import dev.precept.processor.model.Supertypes;
import dev.precept.processor.scan.Assignments;
import dev.precept.processor.scan.ClassScan;
import dev.precept.processor.scan.Paths;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * The order that a comparator expression starts from.
 *
 * @param generated its generated class, or null for the natural order
 * @param reversed whether it is called with its operands swapped
 * @param refined whether another order breaks its ties
 */
record ComparatorOrigin(@Nullable TypeElement generated, boolean reversed, boolean refined) {
  static final ComparatorOrigin NATURAL = new ComparatorOrigin(null, false, false);

  // Constants may name each other in a circle.
  private static final int MAX_STEPS = 32;
  private static final Set<String> COMBINATOR_OWNERS =
      Set.of(
          "java.util.Comparator",
          "java.util.Collections",
          "com.google.common.collect.Ordering",
          OrderWriter.ORDERING.canonicalName());

  /** Empty unless the expression is sure to be a generated order or the natural one. */
  static Optional<ComparatorOrigin> of(TreePath comparator, ClassScan scan, Trees trees) {
    return new Tracer(scan, trees).trace(comparator);
  }

  private ComparatorOrigin reverse() {
    return new ComparatorOrigin(generated, !reversed, refined);
  }

  private ComparatorOrigin refine() {
    return new ComparatorOrigin(generated, reversed, true);
  }

  private static final class Tracer {
    private final ClassScan scan;
    private final Trees trees;
    private int steps;

    Tracer(ClassScan scan, Trees trees) {
      this.scan = scan;
      this.trees = trees;
    }

    Optional<ComparatorOrigin> trace(TreePath expression) {
      if (++steps > MAX_STEPS) {
        return Optional.empty();
      }
      TreePath path = Paths.unwrapped(expression);
      TypeMirror type = trees.getTypeMirror(path);
      if (type != null && type.getKind() == TypeKind.DECLARED && isOrder(Hierarchy.element(type))) {
        return Optional.of(new ComparatorOrigin(Hierarchy.element(type), false, false));
      }
      Element element = trees.getElement(path);
      if (element instanceof VariableElement variable) {
        return variable(variable);
      }
      if (!(element instanceof ExecutableElement method) || !Methods.isResolved(method)) {
        return Optional.empty();
      }
      if (path.getLeaf() instanceof MemberReferenceTree reference) {
        return reference(new TreePath(path, reference.getQualifierExpression()), method);
      }
      return path.getLeaf() instanceof MethodInvocationTree call
              && COMBINATOR_OWNERS.contains(Methods.owner(method).getQualifiedName().toString())
          ? combinator(path, call, method)
          : Optional.empty();
    }

    private Optional<ComparatorOrigin> variable(VariableElement variable) {
      // A generic type's INSTANCE is declared as a plain Ordering.
      if (variable.getSimpleName().contentEquals(ConstantReader.INSTANCE)
          && variable.getEnclosingElement() instanceof TypeElement owner
          && isOrder(owner)) {
        return Optional.of(new ComparatorOrigin(owner, false, false));
      }
      return scan.once(Assignments.class, () -> new Assignments(scan.root(), trees))
          .fixedValue(variable)
          .flatMap(this::trace);
    }

    private Optional<ComparatorOrigin> reference(TreePath qualifier, ExecutableElement method) {
      if (method.getSimpleName().contentEquals("compare")) {
        return trace(qualifier);
      }
      return method.getSimpleName().contentEquals("compareTo") && method.getParameters().size() == 1
          ? Optional.of(NATURAL)
          : Optional.empty();
    }

    private Optional<ComparatorOrigin> combinator(
        TreePath path, MethodInvocationTree call, ExecutableElement method) {
      Optional<TreePath> inner =
          method.getModifiers().contains(Modifier.STATIC)
              ? call.getArguments().stream().findFirst().map(first -> new TreePath(path, first))
              : Paths.receiver(path);
      return switch (method.getSimpleName().toString()) {
        case "naturalOrder", "natural" -> Optional.of(NATURAL);
        case "nullsFirst", "nullsLast", "from" -> inner.flatMap(this::trace);
        case "reversed", "reverse" -> inner.flatMap(this::trace).map(ComparatorOrigin::reverse);
        case "reverseOrder" ->
            (inner.isEmpty() ? Optional.of(NATURAL) : trace(inner.get()))
                .map(ComparatorOrigin::reverse);
        case "thenComparing", "thenComparingInt", "thenComparingLong", "thenComparingDouble" ->
            inner.flatMap(this::trace).map(ComparatorOrigin::refine);
        default -> Optional.empty();
      };
    }

    private static boolean isOrder(TypeElement type) {
      return Annotations.isGenerated(type)
          && Supertypes.includes(type.asType(), OrderWriter.ORDERING.canonicalName());
    }
  }
}

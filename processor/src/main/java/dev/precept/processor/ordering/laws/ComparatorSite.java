package dev.precept.processor.ordering.laws;

import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.ordering.Claims;
import dev.precept.processor.scan.CheckContext;
import dev.precept.processor.scan.Paths;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.Types;

/**
 * A hand-written order: a {@code compareTo}, a comparator's {@code compare}, a lambda, or the
 * method behind a reference.
 *
 * @param code the method or lambda, where a finding points
 * @param origin the method, lambda or reference that makes it an order
 * @param name what a message calls it
 */
record ComparatorSite(TreePath code, TreePath origin, String name) {
  private static final String COMPARATOR = "java.util.Comparator";

  /** A test on syntax alone. */
  static boolean mayBe(Tree tree) {
    if (tree instanceof MethodTree method) {
      return method.getBody() != null
          && method
              .getName()
              .contentEquals(method.getParameters().size() == 1 ? "compareTo" : "compare");
    }
    return tree instanceof MemberReferenceTree
        || (tree instanceof LambdaExpressionTree lambda && lambda.getParameters().size() == 2);
  }

  /** The order that this method, lambda or method reference is, if any. */
  static Optional<ComparatorSite> at(TreePath path, CheckContext context) {
    Trees trees = context.trees();
    if (!mayBe(path.getLeaf())) {
      return Optional.empty();
    } else if (path.getLeaf() instanceof MethodTree) {
      return trees.getElement(path) instanceof ExecutableElement method && isOrder(method, context)
          ? Optional.of(new ComparatorSite(path, path, method.getSimpleName().toString()))
          : Optional.empty();
    } else if (Hierarchy.upperBounds(trees.getTypeMirror(path)).stream()
        .noneMatch(type -> inherits(type, COMPARATOR))) {
      return Optional.empty();
    } else if (path.getLeaf() instanceof LambdaExpressionTree) {
      return Optional.of(new ComparatorSite(path, path, "this comparator"));
    }
    // A compareTo or compare is an order already, without the reference.
    if (!(trees.getElement(path) instanceof ExecutableElement method)
        || !Methods.isResolved(method)
        || isOrder(method, context)
        || isLawfulInJdk(method)) {
      return Optional.empty();
    }
    boolean isBeside =
        topLevel(trees.getElement(Paths.enclosingClass(path))).equals(topLevel(method));
    TreePath declaration = isBeside ? trees.getPath(method) : null;
    return Optional.of(
        declaration != null
                && declaration.getLeaf() instanceof MethodTree tree
                && tree.getBody() != null
            ? new ComparatorSite(declaration, path, method.getSimpleName().toString())
            : new ComparatorSite(path, path, "this comparator"));
  }

  boolean isNatural() {
    return origin.getLeaf() instanceof MethodTree && name.equals("compareTo");
  }

  /** False for a reference to a method of another top-level class. */
  boolean hasBody() {
    return !(code.getLeaf() instanceof MemberReferenceTree);
  }

  /** The parameters of the method or lambda. */
  List<Element> operands(Trees trees) {
    List<? extends VariableTree> parameters =
        code.getLeaf() instanceof MethodTree method
            ? method.getParameters()
            : ((LambdaExpressionTree) code.getLeaf()).getParameters();
    return parameters.stream().map(each -> trees.getElement(new TreePath(code, each))).toList();
  }

  TreePath body() {
    return new TreePath(
        code,
        code.getLeaf() instanceof MethodTree method
            ? method.getBody()
            : ((LambdaExpressionTree) code.getLeaf()).getBody());
  }

  /** Whether the method implements {@code compareTo} or {@code compare}, or is claimed to. */
  static boolean isOrder(ExecutableElement method, CheckContext context) {
    TypeElement owner = Methods.owner(method);
    int parameters = method.getParameters().size();
    if (!Methods.isVirtual(method)
        || method.getReturnType().getKind() != TypeKind.INT
        || parameters > 2
        || !method.getSimpleName().contentEquals(parameters == 1 ? "compareTo" : "compare")) {
      return false;
    } else if (parameters != 1) {
      return implementsIn(method, COMPARATOR, context);
    }
    Types types = context.model().types();
    return (implementsIn(method, "java.lang.Comparable", context) || Claims.hasOwnOrder(owner))
        && types.isAssignable(
            types.erasure(owner.asType()), types.erasure(method.getParameters().get(0).asType()));
  }

  private static boolean isLawfulInJdk(ExecutableElement method) {
    return Hierarchy.isJdk(Methods.owner(method))
        && method.getSimpleName().toString().startsWith("compare");
  }

  private static boolean inherits(TypeElement type, String supertype) {
    return Hierarchy.of(type).stream().anyMatch(above -> Hierarchy.isNamed(above, supertype));
  }

  private static boolean implementsIn(ExecutableElement method, String type, CheckContext context) {
    return new Methods(context.model())
        .family(method, Methods.owner(method)).stream()
            .anyMatch(member -> Hierarchy.isNamed(Methods.owner(member), type));
  }

  private static Element topLevel(Element element) {
    return Nesting.typesAround(element).get(0);
  }
}

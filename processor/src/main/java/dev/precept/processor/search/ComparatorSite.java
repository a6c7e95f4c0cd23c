package dev.precept.processor.search;

import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.precept.processor.interpreter.CodeRepository;
import dev.precept.processor.interpreter.Functions;
import dev.precept.processor.interpreter.Values;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import dev.precept.processor.ordering.Claims;
import dev.precept.processor.scan.Paths;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/**
 * A hand-written order: a {@code compareTo}, a comparator's {@code compare}, a lambda, or the
 * method behind a reference.
 *
 * @param code the method or lambda, where a finding points
 * @param name what a message calls it
 */
record ComparatorSite(TreePath code, String name, Property property) {
  private static final String COMPARATOR = "java.util.Comparator";

  /** The ordering that this method, lambda or method reference is, if any. */
  static Optional<ComparatorSite> at(TreePath path, CodeRepository source) {
    if (path.getLeaf() instanceof MethodTree tree) {
      return tree.getBody() != null
              && source.trees().getElement(path) instanceof ExecutableElement method
          ? ofMethod(path, method, source)
          : Optional.empty();
    }
    Optional<TypeMirror> operand =
        source
            .descriptorOf(path)
            .filter(descriptor -> implementsIn(descriptor.method(), COMPARATOR, source))
            .map(descriptor -> descriptor.signature().getParameterTypes().get(0));
    if (operand.isEmpty()) {
      return Optional.empty();
    }
    if (path.getLeaf() instanceof LambdaExpressionTree) {
      return Optional.of(
          new ComparatorSite(path, "this comparator", inPlace(path, path, operand.get(), source)));
    }
    // A compareTo or compare is an ordering already, without the reference.
    return Optional.ofNullable(source.trees().getElement(path))
        .flatMap(source::declarationOf)
        .filter(method -> method.getLeaf() instanceof MethodTree tree && tree.getBody() != null)
        .filter(method -> at(method, source).isEmpty())
        .map(
            method ->
                new ComparatorSite(
                    method, nameOf(method), inPlace(path, method, operand.get(), source)));
  }

  /** A quick test that spares most classes the work of indexing their code. */
  static boolean mayBeAt(TreePath path, Trees trees) {
    if (path.getLeaf() instanceof MethodTree method) {
      return method
          .getName()
          .contentEquals(method.getParameters().size() == 1 ? "compareTo" : "compare");
    }
    if (path.getLeaf() instanceof LambdaExpressionTree lambda
        && lambda.getParameters().size() != 2) {
      return false;
    }
    return Hierarchy.upperBounds(trees.getTypeMirror(path)).stream()
        .flatMap(type -> Hierarchy.of(type).stream())
        .anyMatch(type -> type.getQualifiedName().contentEquals(COMPARATOR));
  }

  /** The natural order that {@code compareTo} gives the objects of one class. */
  static Property natural(ExecutableElement compareTo, TypeElement type) {
    return new Property(
        type.asType(),
        Law.OF_ORDER,
        interpreter -> (a, b) -> Integer.signum((Integer) interpreter.callOn(a, compareTo, b)));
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

  private static Optional<ComparatorSite> ofMethod(
      TreePath path, ExecutableElement method, CodeRepository source) {
    TypeElement owner = Methods.owner(method);
    if (!Methods.isVirtual(method) || method.getReturnType().getKind() != TypeKind.INT) {
      return Optional.empty();
    }
    if (method.getParameters().size() == 1 && method.getSimpleName().contentEquals("compareTo")) {
      Types types = source.model().types();
      TypeMirror other = types.erasure(method.getParameters().get(0).asType());
      boolean natural =
          implementsIn(method, "java.lang.Comparable", source) || Claims.hasOwnOrder(owner);
      return natural && types.isAssignable(types.erasure(owner.asType()), other)
          ? Optional.of(new ComparatorSite(path, "compareTo", natural(method, owner)))
          : Optional.empty();
    }
    if (method.getParameters().size() != 2 || !implementsIn(method, COMPARATOR, source)) {
      return Optional.empty();
    }
    Property property =
        new Property(
            operandType(method.getParameters().get(0).asType(), path, source),
            Law.OF_ORDER,
            interpreter -> {
              Object self = interpreter.surroundingSelf(owner);
              return (a, b) ->
                  Integer.signum((Integer) interpreter.callExactly(method, self, a, b));
            });
    return Optional.of(new ComparatorSite(path, "compare", property));
  }

  /**
   * A comparator within a chain has to be lawful only on what the chain gives it: the keys that it
   * extracts, for objects on which the earlier comparators tie.
   */
  private static Property inPlace(
      TreePath function, TreePath code, TypeMirror operand, CodeRepository source) {
    TreePath call = function.getParentPath();
    if (!(call.getLeaf() instanceof MethodInvocationTree)
        || !(source.trees().getElement(call) instanceof ExecutableElement combinator)
        || !Methods.owner(combinator).getQualifiedName().contentEquals(COMPARATOR)
        || !combinator.getSimpleName().toString().matches("comparing|thenComparing")
        || !(source.trees().getTypeMirror(call) instanceof DeclaredType chain)
        || chain.getTypeArguments().isEmpty()) {
      return new Property(
          operandType(operand, code, source),
          Law.OF_ORDER,
          interpreter ->
              answers(Functions.asComparator(interpreter.evaluate(function)), ComparatorSite::tie));
    }
    boolean continues = !combinator.getModifiers().contains(Modifier.STATIC);
    Optional<TreePath> earlier = continues ? Paths.receiver(call) : Optional.empty();
    return new Property(
        chain.getTypeArguments().get(0),
        Law.OF_ORDER,
        interpreter ->
            answers(
                Functions.asComparator(interpreter.evaluate(call)),
                earlier
                    .map(interpreter::evaluate)
                    .map(Functions::asComparator)
                    .orElse(ComparatorSite::tie)));
  }

  private static int tie(@Nullable Object unusedA, @Nullable Object unusedB) {
    return 0;
  }

  private static Property.Ask answers(
      Comparator<@Nullable Object> order, Comparator<@Nullable Object> earlier) {
    return (a, b) -> {
      try {
        return earlier.compare(Values.toJdk(a), Values.toJdk(b)) != 0
            ? Property.NO_ANSWER
            : Integer.signum(order.compare(Values.toJdk(a), Values.toJdk(b)));
      } catch (NullPointerException nullKey) {
        return Property.NO_ANSWER;
      }
    };
  }

  /** A comparator of {@code Object}s says what it really takes by casting its operands. */
  private static TypeMirror operandType(TypeMirror declared, TreePath code, CodeRepository source) {
    if (!Hierarchy.upperBounds(declared).equals(List.of(source.jdkType("java.lang.Object")))) {
      return declared;
    }
    Deque<TreePath> pending = new ArrayDeque<>();
    pending.add(code);
    while (!pending.isEmpty()) {
      TreePath path = pending.remove();
      if (path.getLeaf() instanceof TypeCastTree) {
        Element cast = source.trees().getElement(Paths.unwrapped(path));
        if (cast != null && cast.getKind() == ElementKind.PARAMETER) {
          return source.trees().getTypeMirror(path);
        }
      }
      pending.addAll(Paths.children(path));
    }
    return declared;
  }

  private static boolean implementsIn(
      ExecutableElement method, String type, CodeRepository source) {
    return source.methods().family(method, Methods.owner(method)).stream()
        .anyMatch(
            member ->
                Methods.owner(member).getQualifiedName().contentEquals(type)
                    && member.getSimpleName().toString().startsWith("compare"));
  }

  private static String nameOf(TreePath method) {
    return ((MethodTree) method.getLeaf()).getName().toString();
  }
}

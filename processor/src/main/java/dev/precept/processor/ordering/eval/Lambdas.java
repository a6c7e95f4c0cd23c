package dev.precept.processor.ordering.eval;

import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.util.TreePath;
import dev.precept.processor.model.Hierarchy;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Translates lambdas and method references. */
final class Lambdas {
  // A lambda's own nesting is not measured apart from its method's, so each counts as this deep.
  private static final int NESTING = 20;

  private final Translator translator;

  Lambdas(Translator translator) {
    this.translator = translator;
  }

  Expr function(TreePath path) {
    Optional<Descriptor> found = translator.source.descriptorOf(path);
    if (found.isEmpty()) {
      return Expr.notUnderstood("code with errors");
    }
    Descriptor descriptor = found.get();
    TypeMirror result = descriptor.signature().getReturnType();
    Function<Frame, Functions.Closure> closure =
        path.getLeaf() instanceof LambdaExpressionTree lambda
            ? lambda(path, lambda, result)
            : reference(path, (MemberReferenceTree) path.getLeaf(), descriptor);
    Function<Functions.Closure, Object> adapter =
        Functions.adapterFor(descriptor.method(), Hierarchy.upperBounds(translator.typeOf(path)));
    return frame -> adapter.apply(closure.apply(frame));
  }

  private Function<Frame, Functions.Closure> lambda(
      TreePath path, LambdaExpressionTree tree, TypeMirror result) {
    int[] slots =
        tree.getParameters().stream()
            .map(parameter -> translator.elementOf(new TreePath(path, parameter)))
            .mapToInt(parameter -> translator.declare(Objects.requireNonNull(parameter)))
            .toArray();
    Stmt body = translator.body(new TreePath(path, tree.getBody()), result);
    return maker -> {
      Frame captured = maker.copy();
      return arguments -> {
        Frame frame = captured.copy();
        for (int i = 0; i < slots.length; i++) {
          frame.slots[slots[i]] = arguments[i];
        }
        return frame.machine.enter(path, NESTING, body, frame);
      };
    };
  }

  private Function<Frame, Functions.Closure> reference(
      TreePath path, MemberReferenceTree tree, Descriptor descriptor) {
    TreePath qualifier = new TreePath(path, tree.getQualifierExpression());
    if (!(translator.elementOf(path) instanceof ExecutableElement method)
        || method.isVarArgs()
        || translator.typeOf(qualifier).getKind() == TypeKind.ARRAY) {
      return frame ->
          arguments -> {
            throw new NotUnderstood("the method reference " + tree);
          };
    }
    TypeKind result = descriptor.signature().getReturnType().getKind();
    if (method.getKind() == ElementKind.CONSTRUCTOR) {
      Function<Frame, Functions.Closure> creator =
          translator.invocations.creator(method, translator.typeOf(qualifier));
      return frame -> arguments -> creator.apply(frame).apply(passed(arguments, 0, method));
    }
    boolean isStatic = method.getModifiers().contains(Modifier.STATIC);
    int skipped = descriptor.signature().getParameterTypes().size() - method.getParameters().size();
    Expr bound = isStatic || skipped == 1 ? frame -> Values.NULL : translator.expression(qualifier);
    return frame -> {
      Object given = bound.eval(frame);
      return arguments -> {
        Object self = isStatic ? given : Values.dereference(skipped == 1 ? arguments[0] : given);
        Object value = frame.machine.call(method, self, passed(arguments, skipped, method));
        return result.isPrimitive() ? Primitives.convert(value, result) : value;
      };
    };
  }

  private static Object[] passed(Object[] arguments, int skipped, ExecutableElement method) {
    Object[] passed = Arrays.copyOfRange(arguments, skipped, arguments.length);
    for (int i = 0; i < passed.length; i++) {
      TypeKind kind = method.getParameters().get(i).asType().getKind();
      passed[i] = kind.isPrimitive() ? Primitives.convert(passed[i], kind) : passed[i];
    }
    return passed;
  }
}

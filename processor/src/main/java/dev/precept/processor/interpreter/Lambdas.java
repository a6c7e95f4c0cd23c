package dev.precept.processor.interpreter;

import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.util.TreePath;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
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
        return frame.interpreter.enter(path, NESTING, body, frame);
      };
    };
  }

  private Function<Frame, Functions.Closure> reference(
      TreePath path, MemberReferenceTree tree, Descriptor descriptor) {
    TreePath qualifier = new TreePath(path, tree.getQualifierExpression());
    if (!(translator.elementOf(path) instanceof ExecutableElement method)) {
      return frame -> {
        throw new UnsupportedCodeException("code with errors");
      };
    }
    boolean creates = tree.getMode() == MemberReferenceTree.ReferenceMode.NEW;
    boolean hasReceiver = !creates && !method.getModifiers().contains(Modifier.STATIC);
    boolean isBound = hasReceiver && !isType(qualifier);
    if (!isBound && translator.typeOf(qualifier) instanceof ArrayType array) {
      if (creates) {
        return frame -> lengths -> LValues.allocate(array, List.of(lengths), frame.interpreter);
      } else if (tree.getName().contentEquals("clone")) {
        return frame -> given -> Invocations.copy(Values.dereference(given[0]), frame.interpreter);
      }
    }
    UnaryOperator<Object[]> pass = passing(method, descriptor, hasReceiver && !isBound ? 1 : 0);
    if (creates) {
      Function<Frame, Functions.Closure> creator =
          translator.invocations.creator(method, translator.typeOf(qualifier));
      return frame -> arguments -> creator.apply(frame).apply(pass.apply(arguments));
    }
    TypeKind result = descriptor.signature().getReturnType().getKind();
    boolean exact = !Methods.isVirtual(method) || translator.invocations.isSuper(qualifier);
    Expr bound = isBound ? translator.expression(qualifier) : frame -> Values.NULL;
    return frame -> {
      Object given = isBound ? Values.dereference(bound.eval(frame)) : Values.NULL;
      return arguments -> {
        Object self = hasReceiver && !isBound ? Values.dereference(arguments[0]) : given;
        Object value =
            exact
                ? frame.interpreter.callExactly(method, self, pass.apply(arguments))
                : frame.interpreter.call(method, self, pass.apply(arguments));
        return result.isPrimitive() ? Primitives.convert(value, result) : value;
      };
    };
  }

  private boolean isType(TreePath qualifier) {
    return switch (qualifier.getLeaf().getKind()) {
      case ARRAY_TYPE, PARAMETERIZED_TYPE, ANNOTATED_TYPE -> true;
      case IDENTIFIER, MEMBER_SELECT ->
          !(translator.elementOf(qualifier) instanceof VariableElement);
      default -> false;
    };
  }

  /** Turns a function's arguments, after those that are skipped, into the method's. */
  private UnaryOperator<Object[]> passing(
      ExecutableElement method, Descriptor descriptor, int skipped) {
    List<? extends TypeMirror> given = descriptor.signature().getParameterTypes();
    List<TypeMirror> wanted = method.getParameters().stream().map(Element::asType).toList();
    boolean spreads = translator.invocations.spreads(given.subList(skipped, given.size()), method);
    int fixed = spreads ? wanted.size() - 1 : wanted.size();
    return arguments -> {
      Object[] passed = new Object[wanted.size()];
      for (int i = 0; i < fixed; i++) {
        TypeKind kind = wanted.get(i).getKind();
        Object value = arguments[skipped + i];
        passed[i] = kind.isPrimitive() ? Primitives.convert(value, kind) : value;
      }
      if (spreads) {
        passed[fixed] =
            Values.arrayOf(
                JdkClasses.holding(wanted.get(fixed)).getComponentType(),
                Arrays.copyOfRange(arguments, skipped + fixed, arguments.length));
      }
      return passed;
    };
  }
}

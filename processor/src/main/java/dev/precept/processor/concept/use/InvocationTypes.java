package dev.precept.processor.concept.use;

import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import dev.precept.processor.model.Supertypes;
import dev.precept.processor.scan.CheckContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Gets the types in calls, {@code new} expressions and method references. */
final class InvocationTypes {
  private InvocationTypes() {}

  /** The called method's signature, with its type arguments filled in. */
  static Optional<ExecutableType> signatureOf(TreePath call, Trees trees) {
    Tree select = ((MethodInvocationTree) call.getLeaf()).getMethodSelect();
    return trees.getTypeMirror(new TreePath(call, select)) instanceof ExecutableType signature
            && signature.getTypeVariables().isEmpty()
        ? Optional.of(signature)
        : Optional.empty();
  }

  /** The types of the children, or nothing if javac could not work one of them out. */
  static Optional<List<TypeMirror>> typesOf(
      List<? extends Tree> children, TreePath parent, Captures captures, CheckContext context) {
    List<TypeMirror> types = new ArrayList<>();
    for (Tree child : children) {
      TypeMirror type = exactTypeOf(new TreePath(parent, child), captures, context);
      if (type == null || !TypeArguments.isResolved(type)) {
        return Optional.empty();
      }
      types.add(type);
    }
    return Optional.of(types);
  }

  /** The parameter types, with a variable arity spread out to match the arguments. */
  static List<TypeMirror> parametersFor(
      ExecutableElement method, List<? extends TypeMirror> arguments, Types types) {
    List<TypeMirror> parameters =
        new ArrayList<>(((ExecutableType) method.asType()).getParameterTypes());
    int last = parameters.size() - 1;
    if (method.isVarArgs()
        && parameters.get(last) instanceof ArrayType array
        && !(arguments.size() == parameters.size()
            && types.isAssignable(arguments.get(last), types.erasure(array)))) {
      parameters.remove(last);
      while (parameters.size() < arguments.size()) {
        parameters.add(array.getComponentType());
      }
    }
    return parameters;
  }

  /** The signature that a method reference has to have. */
  static Optional<ExecutableType> descriptorOf(
      TreePath reference, CheckContext context, Methods methods) {
    Types types = context.model().types();
    TypeMirror target = context.trees().getTypeMirror(reference);
    if (target == null || !TypeArguments.isResolved(target)) {
      return Optional.empty();
    }
    for (DeclaredType type : Supertypes.classesOf(target)) {
      for (List<ExecutableElement> family : methods.families(Hierarchy.element(type))) {
        ExecutableElement method = methods.nearest(family).get(0);
        if (method.getModifiers().contains(Modifier.ABSTRACT) && !Methods.isObjectMethod(method)) {
          return Optional.of((ExecutableType) types.asMemberOf(type, method));
        }
      }
    }
    return Optional.empty();
  }

  /**
   * javac widens an argument whose type is a capture to its bound. This is the type before that.
   */
  private static @Nullable TypeMirror exactTypeOf(
      TreePath expression, Captures captures, CheckContext context) {
    Trees trees = context.trees();
    TypeMirror exact = null;
    if (expression.getLeaf() instanceof MethodInvocationTree) {
      exact = signatureOf(expression, trees).map(ExecutableType::getReturnType).orElse(null);
    } else if (trees.getElement(expression) instanceof VariableElement variable) {
      exact = variable.asType();
      if (expression.getLeaf() instanceof MemberSelectTree select
          && exact instanceof TypeVariable declared
          && variable.getEnclosingElement() instanceof TypeElement owner) {
        TypeMirror receiver = trees.getTypeMirror(new TreePath(expression, select.getExpression()));
        exact =
            receiver == null
                ? null
                : TypeArguments.given(captures.capture(receiver), owner, context.model())
                    .get(declared.asElement());
      }
    }
    return exact != null && TypeVariables.isCapture(exact)
        ? exact
        : trees.getTypeMirror(expression);
  }
}

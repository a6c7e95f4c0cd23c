package dev.precept.processor.concept.use;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import dev.precept.processor.model.TypeParts;
import dev.precept.processor.scan.CheckContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Types;

/**
 * Java infers a call's type arguments without knowing their constraints, and often settles on
 * {@code Object}. This finds those that it would have inferred for a plain interface, where the
 * call is just as safe with them.
 */
final class Reinference {
  private final ExecutableElement method;
  private final TypeInference byValues;
  private final TreePath call;
  private final CheckContext context;
  private final Captures captures;
  private final Types types;

  /** Takes a call or a method reference, and what its values say of the method's variables. */
  Reinference(
      ExecutableElement method,
      TypeInference byValues,
      TreePath call,
      Captures captures,
      CheckContext context) {
    this.method = method;
    this.byValues = byValues;
    this.call = call;
    this.captures = captures;
    this.context = context;
    this.types = context.model().types();
  }

  Map<Element, TypeMirror> improve(
      Map<Element, TypeMirror> inferred, Constraints constraints, ConstraintEvaluator evaluator) {
    Map<Element, TypeMirror> better = new HashMap<>(inferred);
    better.putAll(fromChainedCall(inferred));
    Set<Element> settled = new HashSet<>();
    for (TypeParameterElement parameter : constraints.constrainedIn(method)) {
      TypeMirror type = better.get(parameter);
      for (Constraint constraint : constraints.on(parameter)) {
        if (type != null
            && constraint.anyOf().size() == 1
            && constraint.anyOf().get(0) instanceof AtomicConstraint.Satisfies atom) {
          List<TypeMirror> actual = evaluator.associatedOf(type, atom.concept());
          for (int i = 0; i < actual.size(); i++) {
            Element variable = types.asElement(atom.associated().get(i));
            TypeMirror old = inferred.get(variable);
            if (old != null && settled.add(variable) && mayReplace(variable, old, actual.get(i))) {
              better.put(variable, actual.get(i));
            }
          }
        }
      }
    }
    return better;
  }

  private boolean mayReplace(Element variable, TypeMirror old, TypeMirror actual) {
    if (!method.getTypeParameters().contains(variable)
        || !byValues.admits(variable, actual)
        || method.getThrownTypes().stream().anyMatch(thrown -> mentions(thrown, variable))) {
      return false;
    }
    TypeMirror result = method.getReturnType();
    // A method reference's result is among its values.
    return call.getLeaf() instanceof MemberReferenceTree
        || !mentions(result, variable)
        || (types.isSubtype(actual, old) && (result.getKind() == TypeKind.TYPEVAR || isOnlyRead()));
  }

  /** Whether a {@code List<String>} may pass for a {@code List<Object>} where the result goes. */
  private boolean isOnlyRead() {
    TreePath user = user();
    Tree tree = user.getLeaf();
    if (tree instanceof MemberSelectTree || tree instanceof MemberReferenceTree) {
      return context.trees().getElement(user) instanceof ExecutableElement member
          && member.getParameters().stream()
              .noneMatch(each -> takesContents(each.asType(), Methods.owner(member)));
    } else if (tree instanceof MethodInvocationTree outer) {
      return InvocationTypes.signatureOf(user, context.trees())
          .map(ExecutableType::getParameterTypes)
          .stream()
          .flatMap(
              parameters ->
                  parameters.stream()
                      .skip(
                          Math.max(
                              0,
                              Math.min(
                                  outer.getArguments().indexOf(call.getLeaf()),
                                  parameters.size() - 1))))
          .findFirst()
          .filter(Reinference::isReadOnly)
          .isPresent();
    } else if (tree instanceof VariableTree variable) {
      return variable.getType() == null
          || InferredTypes.isInferred(
              variable.getType(), user.getCompilationUnit(), context.trees())
          || isReadOnly(Objects.requireNonNull(context.trees().getTypeMirror(user)));
    }
    return tree instanceof EnhancedForLoopTree
        || tree instanceof ExpressionStatementTree
        || tree instanceof BinaryTree;
  }

  private static boolean isReadOnly(TypeMirror target) {
    return TypeParts.argumentsOf(target).stream()
        .allMatch(
            argument ->
                argument instanceof WildcardType wildcard && wildcard.getSuperBound() == null);
  }

  /** {@code add(E)} does, and {@code forEach(Consumer<? super E>)} does not. */
  private boolean takesContents(TypeMirror parameter, TypeElement owner) {
    List<TypeMirror> arguments = TypeParts.argumentsOf(parameter);
    return (arguments.isEmpty() ? List.of(parameter) : arguments)
        .stream()
            .filter(
                part ->
                    !(part instanceof WildcardType wildcard && wildcard.getSuperBound() != null))
            .anyMatch(
                part -> owner.getTypeParameters().stream().anyMatch(each -> mentions(part, each)));
  }

  /** In {@code Ordering.natural().less(a, b)}, only the second call says what is ordered. */
  private Map<Element, TypeMirror> fromChainedCall(Map<Element, TypeMirror> inferred) {
    TreePath outer = user().getParentPath();
    if (!(user().getLeaf() instanceof MemberSelectTree)
        || !(outer.getLeaf() instanceof MethodInvocationTree chained)
        || !(context.trees().getElement(outer) instanceof ExecutableElement member)) {
      return Map.of();
    }
    TypeElement owner = Methods.owner(member);
    List<TypeParameterElement> variables = new ArrayList<>(owner.getTypeParameters());
    variables.addAll(member.getTypeParameters());
    List<TypeMirror> values =
        InvocationTypes.typesOf(chained.getArguments(), outer, captures, context).orElse(List.of());
    TypeInference inference = new TypeInference(variables, captures, context.model());
    inference.relateAll(
        InvocationTypes.parametersFor(member, values, types),
        values,
        TypeInference.Relation.SUBTYPE);
    Map<Element, TypeMirror> solved = inference.solve();
    Map<Element, TypeMirror> found = new HashMap<>();
    TypeArguments.given(method.getReturnType(), owner, context.model())
        .forEach(
            (parameter, argument) -> {
              Element variable = types.asElement(argument);
              TypeMirror old = inferred.get(variable);
              TypeMirror type = solved.get(parameter);
              boolean escapes =
                  member.getReturnType().getKind() != TypeKind.TYPEVAR
                      && mentions(member.getReturnType(), parameter);
              if (old != null
                  && type != null
                  && Hierarchy.isObject(old)
                  && byValues.admits(variable, type)
                  && !escapes) {
                found.put(variable, type);
              }
            });
    return found;
  }

  /** The tree that takes the call's result. */
  private TreePath user() {
    TreePath path = call.getParentPath();
    while (path.getLeaf() instanceof ParenthesizedTree) {
      path = path.getParentPath();
    }
    return path;
  }

  private static boolean mentions(TypeMirror type, Element variable) {
    return TypeParts.of(type).stream()
        .anyMatch(part -> part instanceof TypeVariable each && each.asElement().equals(variable));
  }
}

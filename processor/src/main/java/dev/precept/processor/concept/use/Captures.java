package dev.precept.processor.concept.use;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.Supertypes;
import dev.precept.processor.scan.CheckContext;
import dev.precept.processor.scan.ClassScan;
import dev.precept.processor.scan.Paths;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;

/**
 * Which type parameter each captured wildcard of a class stands for. No public API tells, so this
 * looks for the first expression whose type has the capture as an argument.
 */
final class Captures implements CaptureOrigins {
  private final TreePath root;
  private final Trees trees;
  private final Model model;
  private final Map<Element, Origin> origins = new HashMap<>();
  private boolean collected;

  private Captures(TreePath root, CheckContext context) {
    this.root = root;
    this.trees = context.trees();
    this.model = context.model();
  }

  static Captures of(ClassScan scan, CheckContext context) {
    return scan.once(Captures.class, () -> new Captures(scan.root(), context));
  }

  @Override
  public Optional<Origin> originOf(TypeVariable capture) {
    if (!collected) {
      collected = true;
      collect(root);
    }
    return Optional.ofNullable(origins.get(capture.asElement()));
  }

  /** Captures the type's wildcards, and remembers what they stand for. */
  TypeMirror capture(TypeMirror type) {
    if (type.getKind() != TypeKind.DECLARED) {
      return type;
    }
    DeclaredType captured = (DeclaredType) model.types().capture(type);
    Map<Element, TypeMirror> before = TypeArguments.of((DeclaredType) type);
    remember(
        TypeArguments.of(captured), parameter -> before.get(parameter) instanceof WildcardType);
    return captured;
  }

  private void collect(TreePath path) {
    Paths.children(path).forEach(this::collect);
    if (path.getLeaf() instanceof MemberSelectTree select) {
      collectFromMember(path, new TreePath(path, select.getExpression()));
    }
    if (path.getLeaf() instanceof ExpressionTree
        && trees.getTypeMirror(path) instanceof DeclaredType type
        && type.getKind() == TypeKind.DECLARED) {
      remember(TypeArguments.of(type), parameter -> mayCapture(path, parameter));
    }
  }

  /** A receiver's tree keeps its wildcards, so their captures show only in the member's type. */
  private void collectFromMember(TreePath select, TreePath receiver) {
    TypeMirror receiverType = trees.getTypeMirror(receiver);
    TypeMirror actual = trees.getTypeMirror(select);
    Element member = trees.getElement(select);
    if (receiverType == null
        || actual == null
        || member == null
        || !(member.getEnclosingElement() instanceof TypeElement owner)) {
      return;
    }
    for (DeclaredType type : Supertypes.classesOf(receiverType)) {
      Map<Element, TypeMirror> arguments = TypeArguments.of(type);
      List<TypeParameterElement> unknown =
          arguments.keySet().stream()
              .filter(parameter -> arguments.get(parameter) instanceof WildcardType)
              .map(TypeParameterElement.class::cast)
              .toList();
      if (!unknown.isEmpty() && Hierarchy.of(Hierarchy.element(type)).contains(owner)) {
        TypeInference inference = new TypeInference(unknown, this, model);
        inference.equate(
            model.types().asMemberOf((DeclaredType) type.asElement().asType(), member), actual);
        arguments.putAll(inference.solve());
        remember(arguments, unknown::contains);
      }
    }
  }

  private void remember(Map<Element, TypeMirror> arguments, Predicate<Element> capturedHere) {
    arguments.forEach(
        (parameter, argument) -> {
          if (TypeVariables.isCapture(argument) && capturedHere.test(parameter)) {
            origins.putIfAbsent(
                ((TypeVariable) argument).asElement(),
                new Origin((TypeParameterElement) parameter, arguments));
          }
        });
  }

  /**
   * Whether the expression can create the capture. Inference can also pass a capture to an earlier
   * argument, which must not be mistaken for its origin.
   */
  private boolean mayCapture(TreePath expression, Element parameter) {
    return switch (expression.getLeaf().getKind()) {
      case IDENTIFIER, MEMBER_SELECT, ARRAY_ACCESS, TYPE_CAST -> true;
      case METHOD_INVOCATION ->
          InvocationTypes.signatureOf(expression, trees)
              .map(ExecutableType::getReturnType)
              .filter(result -> result.getKind() == TypeKind.DECLARED)
              .map(result -> TypeArguments.of((DeclaredType) result).get(parameter))
              .filter(argument -> !TypeVariables.isCapture(argument))
              .isPresent();
      default -> false;
    };
  }
}

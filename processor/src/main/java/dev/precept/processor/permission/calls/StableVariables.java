package dev.precept.processor.permission.calls;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.scan.Paths;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/**
 * Tells which expressions of a class read a variable that never changes.
 *
 * <p>A final field can be read before it is assigned, but is null then. A check on null is denied,
 * so a check that passes has seen the field's last value.
 */
final class StableVariables {
  private final Trees trees;
  private final Set<Element> reassigned;
  private final Map<StableVariable, Integer> numbers = new HashMap<>();
  private final Set<StableVariable> fields = new LinkedHashSet<>();

  StableVariables(TreePath root, Trees trees) {
    this.trees = trees;
    this.reassigned = ReassignmentAnalysis.in(root, trees);
  }

  /** The unchanging variable that the expression reads, if that is all it does. */
  Optional<StableVariable> readBy(TreePath expression) {
    TreePath path = Paths.unwrapped(expression);
    if (!(path.getLeaf() instanceof IdentifierTree || path.getLeaf() instanceof MemberSelectTree)
        || !(trees.getElement(path) instanceof VariableElement variable)) {
      return Optional.empty();
    }
    if (isThis(variable)) {
      return Optional.of(StableVariable.of(Nesting.nearestType(variable)));
    }
    if (!variable.getKind().isField()) {
      return isEffectivelyFinal(variable)
          ? Optional.of(StableVariable.of(variable))
          : Optional.empty();
    }
    if (!variable.getModifiers().contains(Modifier.FINAL)) {
      return Optional.empty();
    }
    return variable.getModifiers().contains(Modifier.STATIC)
        ? Optional.of(StableVariable.of(variable))
        : objectOf(path, variable).map(object -> object.field(variable));
  }

  boolean isEffectivelyFinal(Element local) {
    return !local.getKind().isField()
        && (local.getModifiers().contains(Modifier.FINAL) || !reassigned.contains(local));
  }

  /** The final fields numbered so far, which include every field on which a permission is known. */
  List<StableVariable> fields() {
    return List.copyOf(fields);
  }

  int numberOf(StableVariable variable) {
    if (variable.element().getKind().isField()) {
      fields.add(variable);
    }
    return numbers.computeIfAbsent(variable, key -> numbers.size());
  }

  /** javac gives {@code this} and {@code super} as fields of their class. */
  static boolean isThis(Element element) {
    return element instanceof VariableElement
        && (element.getSimpleName().contentEquals("this")
            || element.getSimpleName().contentEquals("super"));
  }

  /** A simple name is a field of the innermost class that has it as a member (JLS 6.5.6.1). */
  private Optional<StableVariable> objectOf(TreePath read, VariableElement field) {
    if (read.getLeaf() instanceof MemberSelectTree select) {
      return readBy(new TreePath(read, select.getExpression()));
    }
    for (Element around = trees.getElement(Paths.enclosingClass(read));
        around != null;
        around = around.getEnclosingElement()) {
      if (around instanceof TypeElement type && isMember(field, type)) {
        return Optional.of(StableVariable.of(type));
      }
    }
    return Optional.empty();
  }

  /** A subclass inherits a field that it can access and does not hide (JLS 8.3). */
  private static boolean isMember(VariableElement field, TypeElement type) {
    if (type.equals(field.getEnclosingElement())) {
      return true;
    }
    Set<Modifier> modifiers = field.getModifiers();
    boolean accessible =
        modifiers.contains(Modifier.PUBLIC)
            || modifiers.contains(Modifier.PROTECTED)
            || (!modifiers.contains(Modifier.PRIVATE) && packageOf(type).equals(packageOf(field)));
    return accessible
        && Hierarchy.upperBounds(type.getSuperclass()).stream()
            .anyMatch(superclass -> isMember(field, superclass))
        && type.getEnclosedElements().stream()
            .filter(member -> member.getKind().isField())
            .noneMatch(member -> member.getSimpleName().equals(field.getSimpleName()));
  }

  private static Element packageOf(Element element) {
    Element outer = element.getEnclosingElement();
    return outer == null || element.getKind() == ElementKind.PACKAGE ? element : packageOf(outer);
  }
}

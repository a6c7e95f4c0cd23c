package dev.precept.processor.search;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.precept.processor.interpreter.CodeRepository;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.scan.Paths;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/**
 * One way in which the program can make an object of a class in view.
 *
 * @param maker a constructor, a static factory, or a builder's {@code build}
 * @param setters what to call on the object afterwards
 * @param range how far the arguments are known to be free
 */
record ConstructionPlan(
    ExecutableElement maker, List<ExecutableElement> setters, Input.Range range) {
  private static final int MOST = 11;

  /**
   * The ways to get an object of a class or of its subclasses in view, the most general first. Each
   * is a recipe, or a constant if the class has no other objects than its constants.
   */
  static List<Object> waysToGet(TypeElement type, CodeRepository source) {
    List<Object> recipes = new ArrayList<>();
    if (isConcrete(type)) {
      List<Element> constants = onlyObjects(type, source);
      recipes.addAll(constants.isEmpty() ? exactly(type, source) : constants);
    }
    if (!type.getModifiers().contains(Modifier.FINAL)) {
      source.classes().stream()
          .filter(other -> !other.equals(type) && source.methods().isSubtype(other, type))
          .filter(other -> isConcrete(other) && !Nesting.isLocal(other))
          .forEach(
              subclass -> {
                List<Element> constants = onlyObjects(subclass, source);
                recipes.addAll(constants);
                exactly(subclass, source).stream()
                    .limit(constants.isEmpty() ? 1 : 0)
                    .forEach(recipes::add);
              });
    }
    if (recipes.isEmpty() && type.getKind() == ElementKind.CLASS) {
      recipes.addAll(exactly(type, source));
    }
    return recipes.stream().limit(MOST).toList();
  }

  /** The constants that hold all of the class's objects. Empty if others can be made. */
  private static List<Element> onlyObjects(TypeElement type, CodeRepository source) {
    List<Element> constants = new ArrayList<>();
    for (ExecutableElement constructor : ElementFilter.constructorsIn(type.getEnclosedElements())) {
      if (!isPrivate(constructor) && !isPrivate(type)) {
        return List.of();
      }
      for (TreePath creation : source.creationsBy(constructor)) {
        TreePath parent = creation.getParentPath();
        TreePath holder =
            parent.getLeaf() instanceof AssignmentTree assignment
                ? new TreePath(parent, assignment.getVariable())
                : parent;
        if (!(creation.getLeaf() instanceof NewClassTree)
            || !(parent.getLeaf() instanceof VariableTree
                || parent.getLeaf() instanceof AssignmentTree)
            || !(source.trees().getElement(holder) instanceof VariableElement field)
            || !field.getModifiers().containsAll(List.of(Modifier.STATIC, Modifier.FINAL))) {
          return List.of();
        }
        constants.add(field);
      }
    }
    return constants;
  }

  private static boolean isConcrete(TypeElement type) {
    return (type.getKind() == ElementKind.CLASS || type.getKind() == ElementKind.RECORD)
        && !type.getModifiers().contains(Modifier.ABSTRACT);
  }

  private static List<ConstructionPlan> exactly(TypeElement type, CodeRepository source) {
    List<ExecutableElement> constructors = ElementFilter.constructorsIn(type.getEnclosedElements());
    boolean hidden = Nesting.isLocal(type) || isPrivate(type);
    List<ExecutableElement> makers =
        new ArrayList<>(constructors.stream().filter(each -> !isPrivate(each)).toList());
    if (makers.isEmpty()) {
      makers.addAll(factories(type, source));
    }
    if (makers.isEmpty()) {
      makers.addAll(constructors);
    }
    // A copy constructor adds nothing, and would need an object to start from.
    makers.sort(
        Comparator.comparing((ExecutableElement maker) -> takes(maker, type))
            .thenComparing(maker -> -maker.getParameters().size()));
    List<ExecutableElement> setters = setters(type, source);
    List<ConstructionPlan> recipes = new ArrayList<>();
    for (ExecutableElement maker : makers) {
      boolean free = !(hidden || isPrivate(maker)) || isGivenAnything(maker, source);
      recipes.add(new ConstructionPlan(maker, setters, free ? Input.Range.ANY : Input.Range.SMALL));
    }
    if (!setters.isEmpty() && !recipes.isEmpty()) {
      recipes.add(new ConstructionPlan(recipes.get(0).maker(), List.of(), recipes.get(0).range()));
    }
    return recipes;
  }

  private static List<ExecutableElement> factories(TypeElement type, CodeRepository source) {
    return source.classes().stream()
        .flatMap(owner -> ElementFilter.methodsIn(owner.getEnclosedElements()).stream())
        .filter(method -> !isPrivate(method) && source.isInView(method))
        .filter(method -> Hierarchy.upperBounds(method.getReturnType()).equals(List.of(type)))
        .filter(
            method ->
                method.getModifiers().contains(Modifier.STATIC)
                    ? !takes(method, type)
                    : method.getSimpleName().contentEquals("build"))
        .toList();
  }

  private static List<ExecutableElement> setters(TypeElement type, CodeRepository source) {
    boolean isBuilder = type.getSimpleName().toString().endsWith("Builder");
    return source.methods().hierarchy(type).stream()
        .filter(source::isInView)
        .flatMap(owner -> ElementFilter.methodsIn(owner.getEnclosedElements()).stream())
        .filter(method -> Methods.isVirtual(method) && method.getParameters().size() == 1)
        .filter(method -> !method.getModifiers().contains(Modifier.ABSTRACT))
        .filter(
            method ->
                method.getSimpleName().toString().matches("set[A-Z].*")
                    || (isBuilder && Hierarchy.upperBounds(method.getReturnType()).contains(type)))
        .toList();
  }

  /**
   * Only the code in view can call this constructor. Its arguments count as free if it is not used
   * yet, or is given sample literals, or is handed a caller's arguments unchecked.
   */
  private static boolean isGivenAnything(ExecutableElement constructor, CodeRepository source) {
    List<TreePath> creations = source.creationsBy(constructor);
    return creations.isEmpty()
        || creations.stream()
            .anyMatch(
                creation ->
                    creation.getLeaf() instanceof NewClassTree tree
                        && tree.getArguments().stream()
                            .allMatch(given -> isFree(new TreePath(creation, given), source)));
  }

  private static boolean isFree(TreePath argument, CodeRepository source) {
    if (argument.getLeaf() instanceof LiteralTree) {
      return true;
    }
    Element variable = source.trees().getElement(argument);
    return variable != null
        && variable.getKind() == ElementKind.PARAMETER
        && variable.getEnclosingElement() instanceof ExecutableElement method
        && !isPrivate(method)
        && source
            .declarationOf(method)
            .filter(body -> uses(body, variable, source) == 1)
            .isPresent();
  }

  private static int uses(TreePath code, Element variable, CodeRepository source) {
    return code.getLeaf() instanceof IdentifierTree
            && variable.equals(source.trees().getElement(code))
        ? 1
        : Paths.children(code).stream().mapToInt(child -> uses(child, variable, source)).sum();
  }

  private static boolean takes(ExecutableElement maker, TypeElement type) {
    return maker.getParameters().stream()
        .anyMatch(parameter -> Hierarchy.upperBounds(parameter.asType()).contains(type));
  }

  private static boolean isPrivate(Element element) {
    return element.getModifiers().contains(Modifier.PRIVATE);
  }
}

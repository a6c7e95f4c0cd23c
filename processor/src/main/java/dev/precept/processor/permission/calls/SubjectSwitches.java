package dev.precept.processor.permission.calls;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.precept.processor.scan.Paths;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Finds the lambdas, method references and local classes that {@code Access.runAs} or {@code
 * callAs} may run: those in its argument, and those that the argument names from outside, through
 * local variables and the parameters of this class's own methods.
 */
final class SubjectSwitches {
  private final Trees trees;
  private final Variables variables;
  private final Map<Element, TreePath> localClasses = new HashMap<>();
  private final Map<Element, List<TreePath>> passedFor = new HashMap<>();
  private final Set<Element> followed = new HashSet<>();
  private final Set<Tree> switched = new HashSet<>();

  SubjectSwitches(TreePath root, Variables variables, Trees trees) {
    this.trees = trees;
    this.variables = variables;
    Collector collector = new Collector();
    collector.scan(root, null);
    collector.actions.forEach(this::followArgument);
  }

  /** Whether the lambda, method reference or class may run as another subject. */
  boolean includes(TreePath made) {
    return switched.contains(made.getLeaf());
  }

  /**
   * Code anywhere in the argument counts, since a method such as {@code timed(...)} may wrap it.
   */
  private void followArgument(TreePath part) {
    switch (part.getLeaf().getKind()) {
      case LAMBDA_EXPRESSION, MEMBER_REFERENCE, CLASS -> include(part);
      case IDENTIFIER -> followName(trees.getElement(part));
      default -> Paths.children(part).forEach(this::followArgument);
    }
  }

  /** A variable that holds the result of a call holds data, whatever lambdas the call was given. */
  private void followStored(TreePath value) {
    switch (value.getLeaf().getKind()) {
      case METHOD_INVOCATION -> {}
      case LAMBDA_EXPRESSION, MEMBER_REFERENCE, CLASS, IDENTIFIER -> followArgument(value);
      default -> Paths.children(value).forEach(this::followStored);
    }
  }

  private void followName(@Nullable Element name) {
    if (name == null || !followed.add(name)) {
      return;
    }
    if (name.getKind() == ElementKind.LOCAL_VARIABLE) {
      variables.valuesOf(name).forEach(this::followStored);
    }
    passedFor.getOrDefault(name, List.of()).forEach(this::followStored);
    TreePath localClass = localClasses.get(name);
    if (localClass != null) {
      include(localClass);
    }
  }

  private void include(TreePath code) {
    if (switched.add(code.getLeaf())) {
      followOuterNames(code, new HashSet<>());
    }
  }

  /**
   * What the code declares for itself is made under the new subject, and keeps that one's checks.
   */
  private void followOuterNames(TreePath part, Set<Element> declared) {
    switch (part.getLeaf().getKind()) {
      case VARIABLE, CLASS, INTERFACE, ENUM, RECORD -> declared.add(trees.getElement(part));
      case IDENTIFIER -> {
        if (!declared.contains(trees.getElement(part))) {
          followName(trees.getElement(part));
        }
      }
      default -> {}
    }
    Paths.children(part).forEach(child -> followOuterNames(child, declared));
  }

  private final class Collector extends TreePathScanner<@Nullable Void, @Nullable Void> {
    final List<TreePath> actions = new ArrayList<>();

    @Override
    public @Nullable Void visitMethodInvocation(MethodInvocationTree tree, @Nullable Void unused) {
      AccessCall.at(getCurrentPath(), trees)
          .filter(call -> call.kind() == AccessCall.Kind.SWITCH_SUBJECT)
          .flatMap(AccessCall::second)
          .ifPresent(actions::add);
      noteArguments(tree.getArguments());
      return super.visitMethodInvocation(tree, null);
    }

    @Override
    public @Nullable Void visitNewClass(NewClassTree tree, @Nullable Void unused) {
      noteArguments(tree.getArguments());
      return super.visitNewClass(tree, null);
    }

    private void noteArguments(List<? extends Tree> arguments) {
      if (trees.getElement(getCurrentPath()) instanceof ExecutableElement method
          && !method.getParameters().isEmpty()) {
        List<? extends Element> parameters = method.getParameters();
        for (int i = 0; i < arguments.size(); i++) {
          Element parameter = parameters.get(Math.min(i, parameters.size() - 1));
          passedFor
              .computeIfAbsent(parameter, unused -> new ArrayList<>())
              .add(new TreePath(getCurrentPath(), arguments.get(i)));
        }
      }
    }

    @Override
    public @Nullable Void visitClass(ClassTree tree, @Nullable Void unused) {
      if (trees.getElement(getCurrentPath()) instanceof TypeElement type
          && type.getNestingKind() == NestingKind.LOCAL) {
        localClasses.put(type, getCurrentPath());
      }
      return super.visitClass(tree, null);
    }
  }
}

package dev.precept.processor.concept.use;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.TypeParts;
import dev.precept.processor.scan.CheckContext;
import dev.precept.processor.scan.ClassScan;
import dev.precept.processor.scan.TreeLocation;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Judges the type arguments of one top-level class, and reports each mistake once. */
final class Verdicts {
  private final ClassScan scan;
  private final CheckContext javac;
  private final Constraints constraints;
  private final Satisfaction satisfaction;
  private final ArgumentJudge judge;
  private final boolean generated;
  private final Map<Tree, Set<String>> reported = new HashMap<>();

  private Verdicts(ClassScan scan, CheckContext javac, Constraints constraints) {
    this.scan = scan;
    this.javac = javac;
    this.constraints = constraints;
    this.satisfaction = new Satisfaction(constraints, Captures.of(scan, javac));
    this.judge = new ArgumentJudge(constraints, satisfaction);
    // Generated code only passes on what its source declares, and that is checked there.
    Element root = javac.trees().getElement(scan.root());
    this.generated = root != null && Annotations.isGenerated(root);
  }

  static Verdicts of(ClassScan scan, CheckContext javac, Constraints constraints) {
    return scan.once(Verdicts.class, () -> new Verdicts(scan, javac, constraints));
  }

  Satisfaction satisfaction() {
    return satisfaction;
  }

  ArgumentJudge arguments() {
    return judge;
  }

  /**
   * Reports the parameter's argument if it is known and falls short.
   *
   * @param use the declaration or expression that gives the argument
   * @param site the part of it to point at
   */
  void judge(
      TypeParameterElement parameter,
      Map<Element, TypeMirror> arguments,
      TreePath use,
      TreePath site) {
    TypeMirror argument = arguments.get(parameter);
    if (argument == null) {
      return;
    }
    List<Shortfall> fresh =
        judge.shortfalls(argument, parameter, arguments).stream()
            .filter(each -> isNew(each.summary(), use))
            .toList();
    if (fresh.isEmpty()) {
      return;
    }
    report(
        judge
            .refusal(fresh, parameter, new TreeLocation(site))
            .offering(
                () -> UndeclaredRemedy.of(fresh, site, javac.trees(), constraints.methods())));
  }

  /** Warns that the raw type hides the argument of the parameter. */
  void escapes(String rawType, TypeParameterElement parameter, TreePath use, TreePath site) {
    Finding escape = judge.rawTypeWarning(rawType, parameter, new TreeLocation(site));
    if (isNew(escape.summary(), use)) {
      report(escape);
    }
  }

  void report(Finding finding) {
    if (!generated) {
      scan.report(finding);
    }
  }

  /** False if the expression only repeats a mistake of what it is part of, or flows into. */
  private boolean isNew(String summary, TreePath use) {
    for (TreePath path = use; path != null; path = path.getParentPath()) {
      Tree tree = path.getLeaf();
      if (reported.getOrDefault(tree, Set.of()).contains(summary)
          || targetFallsShort(path, summary)) {
        return false;
      }
      if (tree instanceof StatementTree || tree instanceof MethodTree) {
        break;
      }
    }
    reported.computeIfAbsent(use.getLeaf(), unused -> new HashSet<>()).add(summary);
    return true;
  }

  private boolean targetFallsShort(TreePath path, String summary) {
    return targetOf(path).map(javac.trees()::getTypeMirror).stream()
        .flatMap(target -> TypeParts.of(target).stream())
        .filter(part -> part.getKind() == TypeKind.DECLARED)
        .flatMap(part -> shortfallsOf((DeclaredType) part))
        .anyMatch(shortfall -> shortfall.summary().equals(summary));
  }

  private Stream<Shortfall> shortfallsOf(DeclaredType type) {
    Map<Element, TypeMirror> arguments = TypeArguments.of(type);
    return arguments.entrySet().stream()
        .flatMap(
            each ->
                judge
                    .shortfalls(each.getValue(), (TypeParameterElement) each.getKey(), arguments)
                    .stream());
  }

  /** The variable that an assignment writes, or the result type that a return gives a value to. */
  private static Optional<TreePath> targetOf(TreePath path) {
    if (path.getLeaf() instanceof AssignmentTree assignment) {
      return Optional.of(new TreePath(path, assignment.getVariable()));
    }
    if (path.getLeaf() instanceof ReturnTree) {
      for (TreePath body = path;
          body != null && !(body.getLeaf() instanceof LambdaExpressionTree);
          body = body.getParentPath()) {
        if (body.getLeaf() instanceof MethodTree method && method.getReturnType() != null) {
          return Optional.of(new TreePath(body, method.getReturnType()));
        }
      }
    }
    return Optional.empty();
  }
}

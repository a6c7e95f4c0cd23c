package dev.precept.processor.concept.use;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.precept.processor.concept.ConceptAnnotations;
import dev.precept.processor.concept.ConceptSpec;
import dev.precept.processor.concept.Operation;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Hierarchy;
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

/** Reports the constraint violations in one top-level class, each only once. */
final class ViolationReporter {
  private final ClassScan scan;
  private final CheckContext context;
  private final Constraints constraints;
  private final ConstraintEvaluator evaluator;
  private final TypeArgumentValidator validator;
  private final boolean generated;
  private final UseSubscription subscription;
  private final Map<Tree, Set<String>> reported = new HashMap<>();

  private ViolationReporter(ClassScan scan, CheckContext context, Constraints constraints) {
    this.scan = scan;
    this.context = context;
    this.constraints = constraints;
    this.subscription =
        scan.once(
            UseSubscription.class,
            () -> new UseSubscription(context, constraints, (use, at) -> {}, false));
    this.evaluator = new ConstraintEvaluator(constraints, Captures.of(scan, context));
    this.validator = new TypeArgumentValidator(constraints, evaluator);
    // Generated code only repeats its source's constraints, which are checked in the source.
    Element root = context.trees().getElement(scan.root());
    this.generated = root != null && Annotations.isGenerated(root);
  }

  static ViolationReporter of(ClassScan scan, CheckContext context, Constraints constraints) {
    return scan.once(
        ViolationReporter.class, () -> new ViolationReporter(scan, context, constraints));
  }

  ConstraintEvaluator evaluator() {
    return evaluator;
  }

  TypeArgumentValidator validator() {
    return validator;
  }

  /**
   * Reports the parameter's argument if it is known and violates a constraint.
   *
   * @param use the declaration or expression that gives the argument
   * @param reportAt the part of it to point at
   */
  void check(
      TypeParameterElement parameter,
      Map<Element, TypeMirror> arguments,
      TreePath use,
      TreePath reportAt) {
    TypeMirror argument = arguments.get(parameter);
    if (argument == null) {
      return;
    }
    List<ConstraintViolation> violations = validator.violations(argument, parameter, arguments);
    if (violations.isEmpty() && !generated) {
      List<Constraint> met =
          constraints.on(parameter).stream().map(each -> each.with(arguments)).toList();
      for (ConstraintQueries.Required required : ConstraintQueries.conceptsIn(met)) {
        warnOfSharedConstructor(argument, required.concept(), reportAt);
        subscription
            .listener()
            .used(
                new ConceptUse(argument, required.concept(), required.associated(), reportAt),
                scan);
      }
    }
    List<ConstraintViolation> unreported =
        violations.stream().filter(each -> isNew(each.summary(), use)).toList();
    if (unreported.isEmpty()) {
      return;
    }
    report(
        validator
            .toFinding(unreported, parameter, new TreeLocation(reportAt))
            .offering(
                () ->
                    MissingConstraintFix.of(
                        unreported, reportAt, context.trees(), constraints.methods())));
  }

  /** Once for each class. A type with {@code @Models} is warned of at its claim. */
  private void warnOfSharedConstructor(TypeMirror type, ConceptSpec concept, TreePath reportAt) {
    if (type.getKind() == TypeKind.DECLARED
        && concept.operations().stream().filter(Operation::isStatic).count() > 1
        && !Annotations.has(Hierarchy.element(type), ConceptAnnotations.MODELS)) {
      constraints
          .concepts()
          .match(type, concept.type(), List.of())
          .sharedConstructor(new TreeLocation(reportAt))
          .filter(
              warning ->
                  reported
                      .computeIfAbsent(scan.root().getLeaf(), unused -> new HashSet<>())
                      .add(warning.summary()))
          .ifPresent(this::report);
    }
  }

  /** Warns that the raw type hides the argument of the parameter. */
  void reportRawType(
      String rawType, TypeParameterElement parameter, TreePath use, TreePath reportAt) {
    Finding warning = validator.rawTypeWarning(rawType, parameter, new TreeLocation(reportAt));
    if (isNew(warning.summary(), use)) {
      report(warning);
    }
  }

  void report(Finding finding) {
    if (!generated && !subscription.silences()) {
      scan.report(finding);
    }
  }

  /**
   * False if the same violation is reported for an enclosing expression or for the target of the
   * assignment or return.
   */
  private boolean isNew(String summary, TreePath use) {
    for (TreePath path = use; path != null; path = path.getParentPath()) {
      Tree tree = path.getLeaf();
      if (reported.getOrDefault(tree, Set.of()).contains(summary)
          || targetHasViolation(path, summary)) {
        return false;
      }
      if (tree instanceof StatementTree || tree instanceof MethodTree) {
        break;
      }
    }
    reported.computeIfAbsent(use.getLeaf(), unused -> new HashSet<>()).add(summary);
    return true;
  }

  private boolean targetHasViolation(TreePath path, String summary) {
    return targetOf(path).map(context.trees()::getTypeMirror).stream()
        .flatMap(target -> TypeParts.of(target).stream())
        .filter(part -> part.getKind() == TypeKind.DECLARED)
        .flatMap(part -> violationsOf((DeclaredType) part))
        .anyMatch(violation -> violation.summary().equals(summary));
  }

  private Stream<ConstraintViolation> violationsOf(DeclaredType type) {
    Map<Element, TypeMirror> arguments = TypeArguments.of(type);
    return arguments.entrySet().stream()
        .flatMap(
            each ->
                validator
                    .violations(each.getValue(), (TypeParameterElement) each.getKey(), arguments)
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

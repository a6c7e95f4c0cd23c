package dev.precept.processor.concept.use;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Severity;
import dev.precept.processor.diagnostic.Text;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import dev.precept.processor.scan.Check;
import dev.precept.processor.scan.ClassScan;
import dev.precept.processor.scan.Javac;
import dev.precept.processor.scan.TreeSite;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.util.ElementFilter;

/** Refuses a method that demands more of its type parameters than one that it stands in for. */
record OverrideCheck(Javac javac, Constraints constraints) implements Check {
  @Override
  public Set<Tree.Kind> kinds() {
    return Set.of(Tree.Kind.METHOD, Tree.Kind.CLASS);
  }

  @Override
  public void examine(TreePath path, ClassScan scan) {
    if (path.getLeaf() instanceof MethodTree tree) {
      if (!tree.getTypeParameters().isEmpty()
          && javac.trees().getElement(path) instanceof ExecutableElement method
          && Methods.isResolved(method)
          && constraints.areOn(method)) {
        compare(
            method, constraints.methods().overriddenBy(method), Methods.owner(method), path, scan);
      }
    } else if (path.getLeaf() instanceof ClassTree tree
        && tree.getExtendsClause() != null
        && !tree.getImplementsClause().isEmpty()
        && javac.trees().getElement(path) instanceof TypeElement type) {
      checkInherited(type, path, scan);
    }
  }

  @Override
  public Severity failureSeverity() {
    return Severity.ERROR;
  }

  /** A superclass's method can implement an interface that only the subclass names. */
  private void checkInherited(TypeElement type, TreePath path, ClassScan scan) {
    Methods methods = constraints.methods();
    for (TypeElement above : methods.hierarchy(type)) {
      if (above.equals(type) || !above.getKind().isClass() || Hierarchy.isJdk(above)) {
        continue;
      }
      for (ExecutableElement method : ElementFilter.methodsIn(above.getEnclosedElements())) {
        if (constraints.areOn(method) && Methods.isImplementation(method)) {
          List<ExecutableElement> nearest = methods.nearest(methods.family(method, type));
          if (nearest.contains(method)) {
            compare(
                method,
                nearest.stream().filter(other -> !other.equals(method)).toList(),
                type,
                path,
                scan);
          }
        }
      }
    }
  }

  private void compare(
      ExecutableElement method,
      List<ExecutableElement> overridden,
      TypeElement type,
      TreePath path,
      ClassScan scan) {
    Verdicts verdicts = Verdicts.of(scan, javac, constraints);
    for (TypeParameterElement parameter : constraints.constrainedIn(method)) {
      int position = method.getTypeParameters().indexOf(parameter);
      for (ExecutableElement above : overridden) {
        List<Constraint> given = constraints.seenAs(above, position, method, type);
        List<Constraint> excess =
            constraints.seenAs(method, position, method, type).stream()
                .filter(
                    wanted ->
                        !verdicts
                            .satisfaction()
                            .follows(wanted, (TypeVariable) parameter.asType(), given))
                .toList();
        if (!excess.isEmpty()) {
          verdicts.report(refusal(parameter, excess, above, path));
          break;
        }
      }
    }
  }

  private static Finding refusal(
      TypeParameterElement parameter,
      List<Constraint> excess,
      ExecutableElement above,
      TreePath path) {
    String other = Describe.method(above);
    String demands = Text.join(excess.stream().map(Constraint::describe).toList(), "and");
    String annotations =
        excess.stream().map(Constraint::annotation).collect(Collectors.joining(" "));
    return Code.CONCEPT_OVERRIDE
        .error(
            new TreeSite(path),
            Shortfall.nameOf(parameter)
                + " requires "
                + demands
                + ", and the method that it overrides does not")
        .because("a call through " + other + " could give it a type that falls short")
        .fix(
            "add "
                + annotations
                + " to the type parameter of "
                + other
                + ", or remove it from "
                + parameter.getSimpleName());
  }
}

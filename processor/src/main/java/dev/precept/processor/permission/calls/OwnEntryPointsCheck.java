package dev.precept.processor.permission.calls;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.diagnostic.Severity;
import dev.precept.processor.scan.Check;
import dev.precept.processor.scan.CheckContext;
import dev.precept.processor.scan.ClassScan;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;

/** Warns once of each name in {@code entry-points=} that could never match, such as a typo. */
final class OwnEntryPointsCheck implements Check {
  private final CheckContext context;
  private final List<String> unverified;

  OwnEntryPointsCheck(CheckContext context, List<String> names) {
    this.context = context;
    this.unverified = new ArrayList<>(names);
  }

  @Override
  public Set<Tree.Kind> kinds() {
    return ClassCheck.KINDS;
  }

  @Override
  public void examine(TreePath path, ClassScan scan) {
    if (!unverified.isEmpty() && context.trees().getElement(path) instanceof TypeElement type) {
      unverified.forEach(name -> mistakeIn(name, type).ifPresent(scan::report));
      unverified.clear();
    }
  }

  @Override
  public Severity failureSeverity() {
    return Severity.WARNING;
  }

  private Optional<Finding> mistakeIn(String name, TypeElement from) {
    Optional<TypeElement> named = context.model().typeNamed(name, from);
    if (named.filter(type -> type.getKind() == ElementKind.ANNOTATION_TYPE).isPresent()) {
      return Optional.empty();
    }
    String fault = named.isPresent() ? "is not an annotation" : "is not on the class path";
    return Optional.of(
        Code.OPTION
            .warning(Location.of(from), "entry-points= lists " + name + ", which " + fault)
            .because("no method would be taken for an entry point by that name")
            .fix("write the annotation's name as an import would, or remove it from the option"));
  }
}

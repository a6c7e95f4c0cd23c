package dev.precept.processor.concept.use;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.precept.processor.diagnostic.Edit;
import dev.precept.processor.diagnostic.SuggestedFix;
import dev.precept.processor.model.Methods;
import dev.precept.processor.scan.Paths;
import dev.precept.processor.scan.TreeLocation;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.TypeParameterElement;

/** The quick fix that declares the constraints which a type parameter lacks. */
final class MissingConstraintFix {
  private MissingConstraintFix() {}

  /** A single fix that adds every missing constraint that is allowed. */
  static List<SuggestedFix> of(
      List<ConstraintViolation> violations, TreePath use, Trees trees, Methods methods) {
    List<Edit> edits = new ArrayList<>();
    List<String> advice = new ArrayList<>();
    for (ConstraintViolation violation : violations) {
      Optional<Edit> edit =
          violation
              .undeclared()
              .filter(each -> each.isAllowed(methods))
              .flatMap(each -> edit(each, use, trees));
      if (edit.isPresent() && !advice.contains(violation.fix())) {
        edits.add(edit.get());
        advice.add(violation.fix());
      }
    }
    return edits.isEmpty()
        ? List.of()
        : List.of(new SuggestedFix("A" + String.join("; ", advice).substring(1), edits));
  }

  /**
   * JDK 17 cannot find a type parameter's tree, so this searches the declarations that enclose the
   * use.
   */
  private static Optional<Edit> edit(MissingConstraint missing, TreePath use, Trees trees) {
    TypeParameterElement parameter = missing.parameter();
    return Stream.iterate(use, Objects::nonNull, TreePath::getParentPath)
        .filter(path -> path.getLeaf() instanceof MethodTree || path.getLeaf() instanceof ClassTree)
        .filter(path -> parameter.getGenericElement().equals(trees.getElement(path)))
        .flatMap(generic -> Paths.children(generic).stream())
        .filter(
            path ->
                path.getLeaf() instanceof TypeParameterTree tree
                    && tree.getName().contentEquals(parameter.getSimpleName()))
        .findFirst()
        .map(path -> new Edit.Annotate(new TreeLocation(path), missing.wanted().snippet()));
  }
}

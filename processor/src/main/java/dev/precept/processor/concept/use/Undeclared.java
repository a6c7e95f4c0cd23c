package dev.precept.processor.concept.use;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.precept.processor.diagnostic.Edit;
import dev.precept.processor.diagnostic.Remedy;
import dev.precept.processor.model.Methods;
import dev.precept.processor.scan.Paths;
import dev.precept.processor.scan.TreeSite;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;

/** A constraint that would be met if a type parameter declared it. */
record Undeclared(TypeParameterElement parameter, Constraint wanted) {
  /** One fix that declares all that can be declared. */
  static List<Remedy> remedies(
      List<Shortfall> shortfalls, TreePath use, Trees trees, Methods methods) {
    List<Edit> edits = new ArrayList<>();
    List<String> advice = new ArrayList<>();
    for (Shortfall shortfall : shortfalls) {
      Optional<Edit> edit =
          shortfall
              .undeclared()
              .filter(each -> each.isAllowed(methods))
              .flatMap(each -> each.edit(use, trees));
      if (edit.isPresent() && !advice.contains(shortfall.fix())) {
        edits.add(edit.get());
        advice.add(shortfall.fix());
      }
    }
    return edits.isEmpty()
        ? List.of()
        : List.of(new Remedy("A" + String.join("; ", advice).substring(1), edits));
  }

  /** An override may not ask for more, and {@code with} names only type variables in scope. */
  private boolean isAllowed(Methods methods) {
    return !(parameter.getGenericElement() instanceof ExecutableElement method
            && !methods.overriddenBy(method).isEmpty())
        && wanted.anyOf().stream()
            .allMatch(
                need ->
                    !(need instanceof Need.Satisfies satisfies)
                        || satisfies.isOpen()
                        || satisfies.associated().stream().allMatch(this::isInScope));
  }

  private boolean isInScope(TypeMirror type) {
    return type instanceof TypeVariable variable
        && variable.asElement() instanceof TypeParameterElement named
        && Stream.iterate(
                parameter.getGenericElement(), Objects::nonNull, Element::getEnclosingElement)
            .anyMatch(scope -> scope.equals(named.getGenericElement()));
  }

  /** Java 17 finds no tree for a type parameter, but its declaration is around the use. */
  private Optional<Edit> edit(TreePath use, Trees trees) {
    return Stream.iterate(use, Objects::nonNull, TreePath::getParentPath)
        .filter(path -> path.getLeaf() instanceof MethodTree || path.getLeaf() instanceof ClassTree)
        .filter(path -> parameter.getGenericElement().equals(trees.getElement(path)))
        .flatMap(generic -> Paths.children(generic).stream())
        .filter(
            path ->
                path.getLeaf() instanceof TypeParameterTree tree
                    && tree.getName().contentEquals(parameter.getSimpleName()))
        .findFirst()
        .map(path -> new Edit.Annotate(new TreeSite(path), wanted.snippet()));
  }
}

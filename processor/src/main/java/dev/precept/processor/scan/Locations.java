package dev.precept.processor.scan;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.model.Annotations;
import java.util.List;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.Name;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Finds the tree that a location stands for. */
public final class Locations {
  private Locations() {}

  /** Null if the site is not in source. */
  public static @Nullable TreePath pathOf(Location site, Trees trees) {
    if (site instanceof TreeLocation tree) {
      return tree.path();
    }
    if (!(site instanceof Location.Declaration declaration)) {
      return null;
    }
    TreePath path = trees.getPath(declaration.element(), declaration.annotation());
    if (path != null && path.getLeaf() instanceof ClassTree && declaration.annotation() != null) {
      return repeated(path, declaration.element(), declaration.annotation());
    }
    // An implicit member, such as a record's accessor, has no tree of its own.
    for (Element scope = declaration.element().getEnclosingElement();
        path == null && scope != null;
        scope = scope.getEnclosingElement()) {
      path = componentNamed(declaration.element(), trees.getPath(scope));
    }
    return path;
  }

  /** javac finds no tree for a repeated annotation, so this finds it by its index. */
  private static TreePath repeated(TreePath type, Element element, AnnotationMirror annotation) {
    TypeElement kind = Annotations.typeOf(annotation);
    int index =
        Annotations.repeated(element, kind.getQualifiedName().toString()).indexOf(annotation);
    ModifiersTree modifiers = ((ClassTree) type.getLeaf()).getModifiers();
    List<? extends AnnotationTree> written =
        modifiers.getAnnotations().stream()
            .filter(tree -> endsWith(tree.getAnnotationType(), kind.getSimpleName()))
            .toList();
    return index < 0 || index >= written.size()
        ? type
        : new TreePath(new TreePath(type, modifiers), written.get(index));
  }

  private static boolean endsWith(Tree name, Name last) {
    return name instanceof MemberSelectTree qualified
        ? qualified.getIdentifier().contentEquals(last)
        : name instanceof IdentifierTree simple && simple.getName().contentEquals(last);
  }

  /** The record component behind an implicit accessor, or else the enclosing declaration. */
  private static @Nullable TreePath componentNamed(Element member, @Nullable TreePath enclosing) {
    if (enclosing != null && enclosing.getLeaf() instanceof ClassTree type) {
      for (Tree declared : type.getMembers()) {
        if (declared instanceof VariableTree field
            && field.getName().contentEquals(member.getSimpleName())) {
          return new TreePath(enclosing, field);
        }
      }
    }
    return enclosing;
  }
}

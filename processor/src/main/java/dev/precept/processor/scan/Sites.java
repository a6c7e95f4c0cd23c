package dev.precept.processor.scan;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.precept.processor.diagnostic.Site;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** Finds the tree that a site stands for. */
final class Sites {
  private Sites() {}

  /** Null if the site is not in source. */
  static @Nullable TreePath pathOf(Site site, Trees trees) {
    if (site instanceof TreeSite tree) {
      return tree.path();
    }
    if (!(site instanceof Site.Declaration declaration)) {
      return null;
    }
    TreePath path = trees.getPath(declaration.element(), declaration.annotation());
    // An implicit member, such as a record's accessor, has no tree of its own.
    for (Element scope = declaration.element().getEnclosingElement();
        path == null && scope != null;
        scope = scope.getEnclosingElement()) {
      path = componentNamed(declaration.element(), trees.getPath(scope));
    }
    return path;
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

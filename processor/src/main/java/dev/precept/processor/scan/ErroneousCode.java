package dev.precept.processor.scan;

import com.sun.source.tree.ClassTree;
import com.sun.source.util.TreePath;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeKind;

/**
 * Recognizes code that javac has rejected and not fully attributed. A check that fails there has
 * nothing to add: the build fails anyway, so no forbidden call can pass.
 */
record ErroneousCode(CheckContext javac) {
  boolean contains(TreePath code) {
    for (TreePath path = code; path != null; path = path.getParentPath()) {
      if (path.getLeaf() instanceof ClassTree type && (isCyclic(path) || isDuplicate(type, path))) {
        return true;
      }
    }
    // Recovering from some syntax errors, javac marks Object itself as an error.
    return javac.model().elements().getTypeElement("java.lang.Object") == null;
  }

  private boolean isCyclic(TreePath declaration) {
    Element type = javac.trees().getElement(declaration);
    return type != null && type.asType().getKind() == TypeKind.ERROR;
  }

  private static boolean isDuplicate(ClassTree type, TreePath path) {
    return path.getParentPath().getLeaf() instanceof ClassTree outer
        && outer.getMembers().stream()
            .takeWhile(member -> !member.equals(type))
            .anyMatch(
                member ->
                    member instanceof ClassTree earlier
                        && earlier.getSimpleName().equals(type.getSimpleName()));
  }
}

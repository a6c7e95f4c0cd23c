package dev.precept.processor.permission.calls;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.precept.processor.permission.MethodRequirement;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/**
 * One call that a piece of code makes, written out or implied.
 *
 * @param site the tree that makes it
 * @param receiver the type through which the method is called
 * @param arguments none for a method reference, whose arguments come later
 */
record Call(
    TreePath site,
    ExecutableElement method,
    TypeElement receiver,
    List<? extends Tree> arguments,
    MethodRequirement required) {
  TreePath argument(int index) {
    return new TreePath(site, arguments.get(index));
  }
}

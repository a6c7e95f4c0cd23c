package dev.precept.processor.permission.calls;

import com.sun.source.tree.Tree;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/**
 * A variable that never changes, and so can carry a fact.
 *
 * @param scope tells apart uses of one element that stand for different values: for an instance
 *     field the class whose code reads it, and for a referenced method's parameter the reference
 */
record Variable(Element element, @Nullable Tree scope) {
  static Variable of(Element local) {
    return new Variable(local, null);
  }
}

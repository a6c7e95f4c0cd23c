package dev.precept.processor.interpreter;

import com.sun.source.tree.Tree;
import javax.lang.model.element.Name;
import org.jspecify.annotations.Nullable;

/** A translated statement. */
interface Stmt {
  /** Returns null if it completed normally. */
  @Nullable Jump run(Frame frame);

  /** An abrupt completion on its way out. */
  record Jump(Tree.Kind kind, @Nullable Name label, Object value) {
    boolean isPlain(Tree.Kind wanted) {
      return kind == wanted && label == null;
    }
  }
}

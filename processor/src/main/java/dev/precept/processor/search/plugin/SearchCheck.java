package dev.precept.processor.search.plugin;

import com.sun.source.tree.Tree;
import dev.precept.processor.diagnostic.Severity;
import dev.precept.processor.scan.Check;

/** A check that may run any code of the program, and not only that of the class at hand. */
public interface SearchCheck extends Check {
  /** Whether the tree may be one to search. It is not attributed yet. */
  boolean mayApplyTo(Tree tree);

  @Override
  default Severity failureSeverity() {
    return Severity.WARNING;
  }
}

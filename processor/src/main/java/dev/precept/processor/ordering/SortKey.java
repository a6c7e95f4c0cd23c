package dev.precept.processor.ordering;

import dev.precept.processor.path.Accessor;
import java.util.List;

/** A clause with its names resolved: one accessor for each step of its path. */
record SortKey(OrderClause clause, List<Accessor> steps, Comparison comparison) {
  /** The path as Java, which is the same for "name" and "getName". */
  List<String> javaPath() {
    return steps.stream().map(Accessor::java).toList();
  }
}

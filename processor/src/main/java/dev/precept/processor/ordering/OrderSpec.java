package dev.precept.processor.ordering;

import com.palantir.javapoet.ClassName;
import java.util.List;

/**
 * An order that is ready to write.
 *
 * @param targetAccessible whether the generated class can name the ordered type
 * @param hasMixIn whether it gets the nested interface {@code Natural}
 * @param warnings lint warnings that the class cannot avoid, beyond those of the names in it
 */
record OrderSpec(
    OrderDeclaration declaration,
    ClassName name,
    Basis basis,
    List<SortKey> keys,
    boolean targetAccessible,
    boolean hasMixIn,
    List<String> warnings) {

  /** What the order compares by. */
  enum Basis {
    KEYS,
    COMPARE_TO,
    /** The declaration has a mistake. The class is written so that its users still compile. */
    NOTHING
  }
}

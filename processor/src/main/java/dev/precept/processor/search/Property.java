package dev.precept.processor.search;

import dev.precept.processor.search.input.OperandType;
import dev.precept.processor.search.input.SymbolicEnvironment;
import java.util.List;

/** What a search evaluates on each pair of objects, and the laws that the results must keep. */
public interface Property {
  /** The result for a pair to which the property does not apply. */
  int NO_RESULT = Integer.MIN_VALUE;

  /** Gives a result as the property's laws read it. */
  interface Evaluator {
    int evaluate(Object a, Object b);
  }

  OperandType operandType();

  List<? extends Law> laws();

  /** Gets what the evaluation needs, such as the comparator. Called again when settings change. */
  Evaluator prepare(SymbolicEnvironment environment);

  /** Whether an operand is a tuple of all the law's values, many of which must vary at once. */
  default boolean isOnTuples() {
    return false;
  }

  /** Whether a violation that starts with this object is this property's to report. */
  default boolean isAbout(Object first) {
    return true;
  }

  /** Whether the counterexample is one to report. If not, the search goes on. */
  default boolean accepts(Counterexample example) {
    return true;
  }

  /**
   * Whether the laws relate two methods, such as an order and {@code equals}. Then nothing may rest
   * on a method that has no code.
   */
  default boolean relatesMethods() {
    return false;
  }

  /** Whether every sample must meet a second object that is built from the same values. */
  default boolean needsTwins() {
    return relatesMethods();
  }

  /** Whether to try letters such as the dotless i, whose case does not round-trip. */
  default boolean triesExoticText() {
    return false;
  }

  default long steps() {
    return Search.STEPS;
  }
}

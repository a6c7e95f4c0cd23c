package dev.precept.processor.search;

import dev.precept.processor.interpreter.Interpreter;
import java.util.List;
import java.util.function.Function;
import javax.lang.model.type.TypeMirror;

/**
 * What a search asks of each pair of objects, and the laws that the answers must keep.
 *
 * @param prepare evaluates what the property needs, such as the comparator, on a new interpreter
 */
record Property(TypeMirror operandType, List<Law> laws, Function<Interpreter, Ask> prepare) {
  /** The answer for a pair to which the property does not apply. */
  static final int NO_ANSWER = Integer.MIN_VALUE;

  /** Gives an answer as {@link Law} reads them. */
  interface Ask {
    int of(Object a, Object b);
  }
}

package dev.precept.processor.search.input;

import dev.precept.processor.interpreter.code.GenericType;
import java.util.List;

/**
 * What a search compares.
 *
 * @param home the package of the code under test, where subclasses are looked for
 */
public record OperandType(GenericType type, String home, Company company) {
  /** What else the operands are mixed with. */
  public sealed interface Company {}

  /** The subclasses of the operands' type. */
  public record Subclasses() implements Company {}

  /** The subclasses of a supertype, given by its internal name. */
  public record Siblings(String supertype) implements Company {}

  /** Null, and objects of those types. */
  public record Strangers(List<GenericType> types, boolean withSubclasses) implements Company {}

  public OperandType(GenericType type, String home) {
    this(type, home, new Subclasses());
  }
}

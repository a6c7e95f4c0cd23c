package dev.precept.processor.search.input;

import dev.precept.processor.interpreter.code.FieldDef;
import dev.precept.processor.interpreter.code.GenericType;
import dev.precept.processor.interpreter.code.LinkedClass;
import dev.precept.processor.interpreter.code.MethodDef;
import org.jspecify.annotations.Nullable;

/** One way in which the program can get a value of some type. */
sealed interface ConstructionPlan {
  /** Take a value of a narrower type, such as a string for an {@code Object}. */
  record Narrow(GenericType type) implements ConstructionPlan {}

  /** Call a constructor, a static factory, or a builder's method. */
  record Call(MethodDef maker) implements ConstructionPlan {}

  record Constant(FieldDef field) implements ConstructionPlan {}

  /** Fill one of the JDK's containers, or an array. */
  record Fill() implements ConstructionPlan {}

  /**
   * Make up the results of the type's abstract methods.
   *
   * @param constructor that of an abstract class
   */
  record StandIn(LinkedClass type, @Nullable MethodDef constructor) implements ConstructionPlan {}
}

package dev.precept.processor.ordering.laws;

import dev.precept.processor.interpreter.Instance;
import dev.precept.processor.interpreter.Interpreter;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.GenericType;
import dev.precept.processor.interpreter.code.LinkedClass;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.search.Property;
import dev.precept.processor.search.input.OperandType;
import dev.precept.processor.search.input.SymbolicEnvironment;
import java.util.List;

/** The order that one {@code compareTo} gives a class, its subclasses and its siblings. */
record NaturalOrderProperty(MethodDef compareTo, LinkedClass type) implements Property {
  private static final String ERASED = "(Ljava/lang/Object;)I";

  @Override
  public OperandType operandType() {
    String other = Descriptors.className(Descriptors.parameters(compareTo.descriptor()).get(0));
    boolean hasSiblings = !other.equals(type.name()) && compareTo.owner().equals(type.definition());
    return new OperandType(
        GenericType.ofClass(type.name()),
        type.definition().packageName(),
        hasSiblings ? new OperandType.Siblings(other) : new OperandType.Subclasses());
  }

  @Override
  public List<OrderLaw> laws() {
    return OrderLaw.ALL;
  }

  @Override
  public Evaluator prepare(SymbolicEnvironment environment) {
    Interpreter interpreter = environment.interpreter();
    // A stand-in has no bridge method, unless its class declares one.
    MethodDef bridge = type.method("compareTo", ERASED);
    String descriptor = bridge == null || bridge.isAbstract() ? compareTo.descriptor() : ERASED;
    return (a, b) ->
        Integer.signum(Interpreter.toInt(interpreter.callVirtual("compareTo", descriptor, a, b)));
  }

  @Override
  public boolean isAbout(Object first) {
    return first instanceof Instance instance
        && compareTo.equals(instance.type().method("compareTo", compareTo.descriptor()));
  }
}

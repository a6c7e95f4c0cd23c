package dev.precept.processor.equality;

import dev.precept.processor.interpreter.Interpreter;
import dev.precept.processor.interpreter.code.GenericType;
import dev.precept.processor.interpreter.code.LinkedClass;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.search.Property;
import dev.precept.processor.search.input.OperandType;
import dev.precept.processor.search.input.SymbolicEnvironment;
import java.util.List;

/** Whether two objects of a class are equal, and if so whether their hash codes agree. */
record EqualityProperty(LinkedClass type) implements Property {
  static final String EQUALS = "(Ljava/lang/Object;)Z";

  @Override
  public OperandType operandType() {
    return new OperandType(GenericType.ofClass(type.name()), null, type.definition().packageName());
  }

  @Override
  public List<EqualityLaw> laws() {
    return List.of(EqualityLaw.values());
  }

  @Override
  public Evaluator prepare(SymbolicEnvironment environment) {
    Interpreter interpreter = environment.interpreter();
    // A missing hashCode has a finding of its own.
    MethodDef hashCode = type.method("hashCode", "()I");
    boolean hashes = hashCode != null && hashCode.owner().superName() != null;
    return (a, b) -> {
      if (Interpreter.toInt(interpreter.callVirtual("equals", EQUALS, a, b)) == 0) {
        return 0;
      }
      return EqualityLaw.EQUAL
          | (!hashes || interpreter.hashOf(a) == interpreter.hashOf(b) ? EqualityLaw.SAME_HASH : 0);
    };
  }

  @Override
  public boolean relatesMethods() {
    return true;
  }
}

package dev.precept.processor.equality;

import dev.precept.processor.interpreter.Interpreter;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.search.Property;
import dev.precept.processor.search.input.OperandType;
import dev.precept.processor.search.input.SymbolicEnvironment;
import java.util.List;

/** That a static helper which takes two values is an equivalence, whoever calls it. */
record HelperProperty(MethodDef helper) implements Property {
  @Override
  public OperandType operandType() {
    return new OperandType(helper.parameterTypes().get(0), helper.owner().packageName());
  }

  @Override
  public List<EqualityLaw> laws() {
    return List.of(EqualityLaw.REFLEXIVE, EqualityLaw.SYMMETRIC, EqualityLaw.TRANSITIVE);
  }

  @Override
  public Evaluator prepare(SymbolicEnvironment environment) {
    return (a, b) ->
        Interpreter.toInt(environment.interpreter().call(helper, a, b)) == 0
            ? 0
            : EqualityLaw.EQUAL;
  }

  @Override
  public long steps() {
    return EqualitySearches.STEPS;
  }
}

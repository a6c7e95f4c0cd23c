package dev.precept.processor.ordering.laws;

import dev.precept.processor.interpreter.Interpreter;
import dev.precept.processor.interpreter.code.ClassDef;
import dev.precept.processor.interpreter.code.GenericType;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.search.Property;
import dev.precept.processor.search.input.OperandType;
import dev.precept.processor.search.input.SymbolicEnvironment;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The order that a comparator gives.
 *
 * @param earlier the comparators before it in a chain: it must be lawful only where they tie
 */
record ComparatorProperty(
    OperandType operandType,
    Function<SymbolicEnvironment, Evaluator> order,
    @Nullable Function<SymbolicEnvironment, Evaluator> earlier)
    implements Property {
  static final String ERASED = "(Ljava/lang/Object;Ljava/lang/Object;)I";

  /** That very method, on any object of its class. */
  static ComparatorProperty of(MethodDef compare) {
    ClassDef owner = compare.owner();
    GenericType operand = compare.parameterTypes().get(0).substitute(owner.typeParameters());
    return new ComparatorProperty(
        new OperandType(operand, owner.packageName()),
        environment -> {
          Object self = environment.setting("this", GenericType.ofClass(owner.name()));
          return (a, b) ->
              Integer.signum(
                  Interpreter.toInt(environment.interpreter().call(compare, self, a, b)));
        },
        null);
  }

  /** Compares with an object that implements {@code Comparator}. */
  static Evaluator using(Object comparator, SymbolicEnvironment environment) {
    return (a, b) ->
        Integer.signum(
            Interpreter.toInt(
                environment.interpreter().callVirtual("compare", ERASED, comparator, a, b)));
  }

  @Override
  public List<OrderLaw> laws() {
    return OrderLaw.ALL;
  }

  @Override
  public Evaluator prepare(SymbolicEnvironment environment) {
    Evaluator whole = order.apply(environment);
    if (earlier == null) {
      return whole;
    }
    Evaluator before = earlier.apply(environment);
    return (a, b) -> before.evaluate(a, b) != 0 ? NO_RESULT : whole.evaluate(a, b);
  }
}

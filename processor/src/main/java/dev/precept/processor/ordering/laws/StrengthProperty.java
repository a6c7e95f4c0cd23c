package dev.precept.processor.ordering.laws;

import dev.precept.processor.interpreter.Interpreter;
import dev.precept.processor.search.Law;
import dev.precept.processor.search.Property;
import dev.precept.processor.search.input.OperandType;
import dev.precept.processor.search.input.SymbolicEnvironment;
import java.util.List;

/** That an order ties exactly the values that are equal, as a total order claims. */
record StrengthProperty(Property order) implements Property {
  private static final int EQUAL = 1;
  private static final int TIE = 2;

  /** The two ways in which an order and {@code equals} can disagree. */
  enum StrengthLaw implements Law {
    TIES_ONLY_EQUALS,
    EQUALS_TIE;

    @Override
    public int arity() {
      return 2;
    }

    @Override
    public boolean isBrokenBy(int first, int second, int third, boolean twins) {
      return first == (this == TIES_ONLY_EQUALS ? TIE : EQUAL);
    }

    @Override
    public String violation() {
      return this == TIES_ONLY_EQUALS
          ? "order.compare(a, b) == 0 && !a.equals(b)"
          : "order.compare(a, b) != 0 && a.equals(b)";
    }
  }

  /** Another class's objects are for its own claim to speak of. */
  @Override
  public OperandType operandType() {
    return new OperandType(order.operandType().type(), order.operandType().home());
  }

  @Override
  public List<StrengthLaw> laws() {
    return List.of(StrengthLaw.values());
  }

  @Override
  public Evaluator prepare(SymbolicEnvironment environment) {
    Evaluator sign = order.prepare(environment);
    Interpreter interpreter = environment.interpreter();
    return (a, b) -> {
      int tie = sign.evaluate(a, b) == 0 ? TIE : 0;
      return tie
          | (Interpreter.toInt(interpreter.callVirtual("equals", "(Ljava/lang/Object;)Z", a, b))
                  != 0
              ? EQUAL
              : 0);
    };
  }

  @Override
  public boolean isAbout(Object first) {
    return order.isAbout(first);
  }

  @Override
  public boolean relatesMethods() {
    return true;
  }
}

package dev.precept.processor.ordering.laws;

import dev.precept.processor.interpreter.Interpreter;
import dev.precept.processor.interpreter.Values;
import dev.precept.processor.interpreter.code.AccessFlags;
import dev.precept.processor.interpreter.code.Body;
import dev.precept.processor.interpreter.code.BodyBuilder;
import dev.precept.processor.interpreter.code.ClassDef;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.GenericType;
import dev.precept.processor.interpreter.code.Lambda;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.interpreter.code.Op;
import dev.precept.processor.search.Property;
import dev.precept.processor.search.input.OperandType;
import dev.precept.processor.search.input.SymbolicEnvironment;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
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

  /**
   * A compiled lambda or method reference, with any values for what it captures.
   *
   * @param captured what to call each of those values
   */
  static ComparatorProperty of(Lambda lambda, List<String> captured) {
    String home =
        lambda.target().owner().substring(0, Math.max(0, lambda.target().owner().lastIndexOf('/')));
    BodyBuilder code = new BodyBuilder();
    IntStream.range(0, captured.size()).forEach(code::load);
    MethodDef creator =
        expression(lambda, lambda.captured(), code.newLambda(lambda).emit(Op.RETURN).build());
    return new ComparatorProperty(
        new OperandType(GenericType.of(Descriptors.parameters(lambda.instantiated()).get(0)), home),
        environment -> {
          Object[] values = new Object[captured.size()];
          Arrays.setAll(
              values,
              i -> environment.setting(captured.get(i), GenericType.of(lambda.captured().get(i))));
          return using(environment.interpreter().call(creator, values), environment);
        },
        null);
  }

  /** The same order, but only where the comparator that {@code earlier} computes gives a tie. */
  ComparatorProperty after(Body earlier, Lambda beside) {
    MethodDef creator = expression(beside, List.of(), earlier);
    return new ComparatorProperty(
        operandType,
        order,
        environment -> using(Values.known(environment.interpreter().call(creator)), environment));
  }

  private static MethodDef expression(Lambda beside, List<String> parameters, Body body) {
    ClassDef owner =
        new ClassDef(beside.target().owner(), Modifier.FINAL, "java/lang/Object", List.of(), null);
    String descriptor = "(" + String.join("", parameters) + ")" + Descriptors.OBJECT;
    return new MethodDef(
        owner, Modifier.STATIC | AccessFlags.SYNTHETIC, "fragment$", descriptor, null, () -> body);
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

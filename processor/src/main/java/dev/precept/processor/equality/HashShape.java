package dev.precept.processor.equality;

import dev.precept.processor.generate.Outcome;
import dev.precept.processor.interpreter.code.CodeRepository;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.FieldRef;
import dev.precept.processor.interpreter.code.Instruction;
import dev.precept.processor.interpreter.code.LinkedClass;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.interpreter.code.MethodRef;
import dev.precept.processor.interpreter.code.Op;
import java.util.List;
import java.util.Set;

/** Shows that a {@code hashCode} depends only on some keys, each in a way that equal keys share. */
final class HashShape extends SymbolicRun {
  private static final String COMPUTED = "computed";

  private final Set<String> keys;

  private HashShape(LinkedClass type, Set<String> keys, CodeRepository repository) {
    super(type, repository);
    this.keys = keys;
  }

  /** Takes keys as {@link EqualsShape#keysOf} gives them. */
  static void requireWithin(Set<String> keys, EqualityMethods methods, CodeRepository repository) {
    HashShape shape = new HashShape(methods.type(), keys, repository);
    for (Outcome outcome : shape.run(methods.hashMethod(), List.of(THIS), Set.of())) {
      shape.use(outcome.value);
    }
  }

  @Override
  List<Outcome> branch(Instruction step, List<Object> operands, Set<String> facts) {
    require(step.op != Op.IF_SAME && step.op != Op.IF_NOT_SAME);
    // An array is null in both objects or in neither, however its elements are compared.
    if (!(operands.get(0) instanceof String array
        && array.endsWith("[")
        && (isKey(array + "equals") || isKey(array + "deepEquals")))) {
      operands.forEach(this::use);
    }
    return List.of(new Outcome(0, facts), new Outcome(1, facts));
  }

  @Override
  List<Outcome> apply(Instruction step, List<Object> operands, Set<String> facts) {
    switch (step.op) {
      case GET_FIELD -> {
        require(operands.get(0).equals(THIS));
        return just(select(THIS, (FieldRef) step.operand), facts);
      }
      case CAST -> {
        return just(operands.get(0), facts);
      }
      case INVOKE -> {
        return call((MethodRef) step.operand, operands, facts);
      }
      default -> {
        require(
            step.op != Op.PUT_FIELD
                && step.op != Op.PUT_STATIC
                && step.op != Op.GET_STATIC
                && step.op != Op.NEW
                && step.op != Op.CONCAT
                && step.op != Op.NEW_LAMBDA);
        operands.forEach(this::use);
        return just(COMPUTED, facts);
      }
    }
  }

  private List<Outcome> call(MethodRef call, List<Object> operands, Set<String> facts) {
    boolean isStatic = call.dispatch() == MethodRef.Dispatch.STATIC;
    if (isStatic
        ? !Descriptors.isJdk(call.owner()) && !LawfulShape.isObjectsClass(call.owner())
        : operands.get(0).equals(THIS)) {
      MethodDef method = resolve(call);
      return method.isAbstract() && operands.size() == 1
          ? just("this." + call.name() + "()", facts)
          : run(method, operands, facts);
    }
    if (call.owner().equals("java/util/Arrays")
        && operands.get(0) instanceof String array
        && array.endsWith("[")) {
      require(
          isKey(array + "equals")
              || (call.name().equals("deepHashCode") && isKey(array + "deepEquals")));
      require(call.name().equals("hashCode") || call.name().equals("deepHashCode"));
      return just(COMPUTED, facts);
    }
    require(
        isStatic
            ? LawfulShape.isObjectsClass(call.owner())
                ? call.name().startsWith("hash")
                : Descriptors.unboxed(Descriptors.ofClass(call.owner())) != 'L'
            : (call.name().equals("hashCode") || call.name().equals("ordinal"))
                && operands.size() == 1);
    operands.forEach(this::use);
    return just(COMPUTED, facts);
  }

  private void use(Object value) {
    require(
        !(value instanceof String name)
            || name.equals(COMPUTED)
            || name.equals(NULL)
            || isKey(name));
  }

  private boolean isKey(String value) {
    return value.startsWith("this.") && keys.contains(value.substring(THIS.length()));
  }
}

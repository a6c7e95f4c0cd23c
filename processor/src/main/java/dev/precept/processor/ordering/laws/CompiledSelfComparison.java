package dev.precept.processor.ordering.laws;

import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.interpreter.code.Body;
import dev.precept.processor.interpreter.code.FieldRef;
import dev.precept.processor.interpreter.code.Instruction;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.interpreter.code.MethodRef;
import dev.precept.processor.interpreter.code.Op;
import dev.precept.processor.interpreter.code.Operands;
import dev.precept.processor.interpreter.code.Relation;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds a key that is compared with itself, in a method that has no source. */
final class CompiledSelfComparison {
  /** Calls that give something else each time. */
  private static final Pattern ADVANCING = Pattern.compile("(next|read|poll|pop|take|remove).*");

  private final Body body;
  private final List<Instruction> code;
  private final int parameters;

  private CompiledSelfComparison(Body body, int parameters) {
    this.body = body;
    this.code = body.instructions();
    this.parameters = parameters;
  }

  static Optional<Finding> find(MethodDef method, Location site, boolean claimed) {
    Body body = method.body();
    if (body == null) {
      return Optional.empty();
    }
    CompiledSelfComparison search =
        new CompiledSelfComparison(
            body, method.parameterTypes().size() + (method.isStatic() ? 0 : 1));
    return IntStream.range(0, body.instructions().size())
        .filter(search::compares)
        .mapToObj(
            index ->
                search
                    .keyOf(index, 0)
                    .filter(key -> search.keyOf(index, 1).equals(Optional.of(key))))
        .flatMap(Optional::stream)
        .findFirst()
        .map(key -> SelfComparison.finding(site, "it compares " + key + " with " + key, claimed));
  }

  /** A float's test for equality with itself asks whether it is NaN, and so is left out. */
  private boolean compares(int index) {
    Instruction step = code.get(index);
    return switch (step.op) {
      case IF_COMPARE, IF_SAME, IF_NOT_SAME -> true;
      case SUBTRACT -> code.get(index + 1).op != Op.CONST;
      case COMPARE ->
          code.get(index + 1).operand != Relation.EQUAL
              && code.get(index + 1).operand != Relation.NOT_EQUAL;
      case INVOKE ->
          step.pops == 2 && SelfComparison.COMPARING.contains(((MethodRef) step.operand).name());
      default -> false;
    };
  }

  /** The fields and getters that lead from a parameter to an instruction's operand. */
  private Optional<String> keyOf(int index, int operand) {
    List<Instruction> steps = Operands.of(body, index, operand).orElse(List.of());
    if (steps.isEmpty() || steps.get(0).op != Op.LOAD) {
      return Optional.empty();
    }
    StringBuilder path = new StringBuilder();
    for (Instruction step : steps.subList(1, steps.size())) {
      if (step.op == Op.GET_FIELD) {
        path.append('.').append(((FieldRef) step.operand).name());
      } else if (step.operand instanceof MethodRef call
          && step.pops == 1
          && !ADVANCING.matcher(call.name()).matches()) {
        path.append('.').append(call.name()).append("()");
      } else if (step.op != Op.CAST) {
        return Optional.empty();
      }
    }
    return variable(steps.get(0).number, index).map(root -> root + path);
  }

  private Optional<String> variable(int slot, int readAt) {
    int[] stores =
        IntStream.range(0, code.size())
            .filter(index -> code.get(index).op == Op.STORE && code.get(index).number == slot)
            .toArray();
    if (slot < parameters) {
      return stores.length == 0
          ? Optional.of(
              slot == parameters - 1 ? "b" : slot == parameters - 2 ? "a" : "setting" + slot)
          : Optional.empty();
    }
    return stores.length == 1 && stores[0] < readAt ? keyOf(stores[0], 0) : Optional.empty();
  }
}

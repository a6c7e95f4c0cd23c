package dev.precept.processor.equality;

import dev.precept.processor.interpreter.code.Body;
import dev.precept.processor.interpreter.code.BodyBuilder;
import dev.precept.processor.interpreter.code.CodeRepository;
import dev.precept.processor.interpreter.code.FieldRef;
import dev.precept.processor.interpreter.code.Instruction;
import dev.precept.processor.interpreter.code.LinkedClass;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.interpreter.code.MethodRef;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Follows every path through a method with names in the place of values, such as {@code this.id}. A
 * subclass gives meaning to tests and calls, and gives up on whatever it does not know.
 */
abstract class SymbolicRun {
  /** Ends the run, because the code does something that the analysis does not know. */
  static final class Unrecognised extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Unrecognised() {
      super(null, null, false, false);
    }
  }

  /** One way in which something can turn out: its value, and what is known afterwards. */
  static final class Outcome {
    final Object value;
    final Set<String> facts;

    Outcome(Object value, Set<String> facts) {
      this.value = value;
      this.facts = facts;
    }
  }

  static final String THIS = "this";
  static final String NULL = "null";
  private static final int MOST_STEPS = 6000;
  private static final int DEEPEST = 6;

  final LinkedClass type;
  final CodeRepository repository;
  private int steps;
  private int depth;

  SymbolicRun(LinkedClass type, CodeRepository repository) {
    this.repository = repository;
    this.type = type;
  }

  /** The outcomes of a branch, which are 1 if it jumps and 0 if not. */
  abstract List<Outcome> branch(Instruction step, List<Object> operands, Set<String> facts);

  /** The outcomes of any other instruction that is more than a move. */
  abstract List<Outcome> apply(Instruction step, List<Object> operands, Set<String> facts);

  final List<Outcome> run(MethodDef method, List<Object> arguments, Set<String> facts) {
    Body body = requireKnown(method.body());
    require(body.handlers().isEmpty() && depth < DEEPEST);
    List<Object> slots = new ArrayList<>(arguments);
    while (slots.size() < body.locals()) {
      slots.add(NULL);
    }
    List<Outcome> results = new ArrayList<>();
    depth++;
    try {
      follow(body.instructions(), 0, slots, facts, new HashSet<>(), results);
    } finally {
      depth--;
    }
    return results;
  }

  /** The operand stack is the end of {@code slots}. Paths that meet in one state go on as one. */
  private void follow(
      List<Instruction> code,
      int start,
      List<Object> slots,
      Set<String> known,
      Set<List<Object>> seen,
      List<Outcome> results) {
    Set<String> facts = known;
    for (int at = start; ; at++) {
      require(++steps <= MOST_STEPS);
      Instruction step = code.get(at);
      switch (step.op) {
        case LOAD -> slots.add(slots.get(step.number));
        case STORE -> slots.set(step.number, slots.remove(slots.size() - 1));
        case CONST ->
            slots.add(
                BodyBuilder.NONE.equals(step.operand)
                    ? NULL
                    : step.operand instanceof String ? List.of(step.operand) : step.operand);
        case POP -> take(slots, step.pops);
        case DUP ->
            slots.addAll(
                slots.size() - step.number - step.pops,
                List.copyOf(slots.subList(slots.size() - step.number, slots.size())));
        case GOTO -> at = step.targets.get(0).index() - 1;
        case RETURN -> {
          results.add(new Outcome(slots.get(slots.size() - 1), facts));
          return;
        }
        default -> {
          if (!step.targets.isEmpty() && !seen.add(List.of(at, List.copyOf(slots), facts))) {
            return;
          }
          require(!step.op.endsFlow());
          List<Object> operands = take(slots, step.pops);
          List<Outcome> outcomes =
              step.targets.isEmpty() ? apply(step, operands, facts) : branch(step, operands, facts);
          for (Outcome other : outcomes.subList(1, outcomes.size())) {
            List<Object> copy = new ArrayList<>(slots);
            follow(code, finish(step, at, other, copy), copy, other.facts, seen, results);
          }
          at = finish(step, at, outcomes.get(0), slots) - 1;
          facts = outcomes.get(0).facts;
        }
      }
    }
  }

  private static int finish(Instruction step, int at, Outcome outcome, List<Object> slots) {
    if (step.pushes > 0) {
      slots.add(outcome.value);
    }
    return !step.targets.isEmpty() && outcome.value.equals(1)
        ? step.targets.get(0).index()
        : at + 1;
  }

  private static List<Object> take(List<Object> slots, int count) {
    List<Object> top = slots.subList(slots.size() - count, slots.size());
    List<Object> taken = List.copyOf(top);
    top.clear();
    return taken;
  }

  /** The method that a static call, or a call on an object of this class, reaches. */
  final MethodDef resolve(MethodRef call) {
    if (call.target() != null) {
      return call.target();
    }
    LinkedClass owner =
        call.dispatch() == MethodRef.Dispatch.VIRTUAL
            ? type
            : requireKnown(repository.find(call.owner()));
    return requireKnown(owner.method(call.name(), call.descriptor()));
  }

  /** A field's place, with "[" at the end if it holds an array. */
  static String select(Object owner, FieldRef field) {
    return owner + "." + field.name() + (field.descriptor().startsWith("[") ? "[" : "");
  }

  static List<Outcome> just(Object value, Set<String> facts) {
    return List.of(new Outcome(value, facts));
  }

  static <T> T requireKnown(@Nullable T found) {
    if (found == null) {
      throw new Unrecognised();
    }
    return found;
  }

  static void require(boolean recognised) {
    if (!recognised) {
      throw new Unrecognised();
    }
  }
}

package dev.precept.processor.interpreter;

import dev.precept.processor.interpreter.code.Body;
import dev.precept.processor.interpreter.code.BodyBuilder;
import dev.precept.processor.interpreter.code.GenericType;
import dev.precept.processor.interpreter.code.Instruction;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.interpreter.code.MethodRef;
import dev.precept.processor.interpreter.code.Op;
import dev.precept.processor.interpreter.code.Relation;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One activation of a method: its locals, its operand stack, and the loop over instructions. */
final class Frame {
  // Null is worth trying wherever these see a value, though they are the JDK's.
  private static final Set<String> JDK_NULL_TESTS =
      Set.of(
          "compare",
          "isNull",
          "nonNull",
          "ofNullable",
          "requireNonNullElse",
          "requireNonNullElseGet");

  final Interpreter interpreter;
  final MethodDef method;
  final List<Instruction> code;

  /** The locals, and from {@link #stackBase} the operand stack. */
  final Object[] slots;

  final int stackBase;
  int top;
  int next;

  private final Body body;
  private final Trace.@Nullable MethodTrace trace;
  private final Arithmetic arithmetic;

  Frame(Interpreter interpreter, MethodDef method, Body body, Object[] arguments) {
    this.interpreter = interpreter;
    this.method = method;
    this.body = body;
    this.code = body.instructions();
    this.stackBase = Math.max(body.locals(), arguments.length);
    this.slots = Arrays.copyOf(arguments, stackBase + body.stackSize());
    this.top = stackBase;
    this.trace = method.owner().isJdk() ? null : interpreter.trace().enter(method, body);
    // A hash code is meant to wrap around.
    this.arithmetic =
        trace == null || method.name().equals("hashCode")
            ? interpreter.silentArithmetic
            : interpreter.watchedArithmetic;
  }

  Object run() {
    while (true) {
      try {
        return execute();
      } catch (InterpretedException thrown) {
        handle(thrown);
      } catch (UnsupportedCodeException failure) {
        UnknownFlow.forgetFields(
            this, next, code.size(), new Unknown(String.valueOf(failure.getMessage())));
        failure.leave(method, next);
        throw failure;
      } catch (ClassCastException mismatch) {
        // Neither half-typed source nor a class file has been verified.
        throw new UnsupportedCodeException("code with errors");
      }
    }
  }

  private Object execute() {
    Budget budget = interpreter.budget();
    while (true) {
      Instruction step = code.get(next++);
      budget.spend(1);
      switch (step.op) {
        case LOAD -> push(local(step.number));
        case STORE -> slots[step.number] = pop();
        case CONST -> push(constant(step.operand));
        case POP -> top -= step.pops;
        case DUP -> duplicate(step.number, step.pops);
        case SWAP -> {
          Object upper = pop();
          Object lower = pop();
          push(upper);
          push(lower);
        }
        case NEGATE -> push(arithmetic.negate(pop()));
        case CONVERT -> push(arithmetic.convert(pop(), (char) step.number));
        case GOTO -> next = step.targets.get(0).index();
        case IF, IF_COMPARE, IF_SAME, IF_NOT_SAME, IF_NULL, IF_NOT_NULL, SWITCH -> branch(step);
        case RETURN -> {
          return pop();
        }
        case RETURN_VOID -> {
          return Values.NULL;
        }
        case INVOKE -> invoke(step);
        case COMPARE -> {
          Object right = pop();
          push(arithmetic.compare(pop(), right, step.number));
        }
        case ADD,
            SUBTRACT,
            MULTIPLY,
            DIVIDE,
            REMAINDER,
            SHIFT_LEFT,
            SHIFT_RIGHT,
            SHIFT_RIGHT_UNSIGNED,
            AND,
            OR,
            XOR -> {
          Object right = pop();
          push(arithmetic.apply(step.op, pop(), right));
        }
        default -> ObjectInstructions.execute(step, this);
      }
    }
  }

  void push(Object value) {
    slots[top++] = value;
  }

  Object pop() {
    return slots[--top];
  }

  Object[] pop(int count) {
    top -= count;
    Object[] values = new Object[count];
    System.arraycopy(slots, top, values, 0, count);
    return values;
  }

  private Object local(int slot) {
    Object value = slots[slot];
    if (value == null) {
      throw new UnsupportedCodeException("code with errors");
    }
    return value;
  }

  private Object constant(Object operand) {
    if (operand instanceof GenericType type) {
      return interpreter.heap.classObject(type.descriptor());
    }
    return operand == BodyBuilder.NONE ? Values.NULL : operand;
  }

  private void duplicate(int count, int between) {
    int bottom = top - count - between;
    System.arraycopy(slots, bottom, slots, bottom + count, count + between);
    System.arraycopy(slots, top, slots, bottom, count);
    top += count;
  }

  private void invoke(Instruction step) {
    MethodRef called = (MethodRef) step.operand;
    if (step.link == null) {
      step.link = new CallSite(called);
    }
    if (trace != null && called.name().equals("hashCode")) {
      interpreter.trace().note(Event.HASH_CODE);
    }
    Object[] arguments = pop(step.pops);
    Object result = ((CallSite) step.link).call(interpreter, arguments);
    if (step.pushes > 0) {
      push(result);
    } else if (arguments.length > 0
        && arguments[0] instanceof ObjectInstructions.Unconstructed placeholder) {
      for (int i = 0; i < top; i++) {
        slots[i] = slots[i] == placeholder ? result : slots[i];
      }
    }
  }

  private void branch(Instruction step) {
    Object right = step.pops == 2 ? pop() : step.op == Op.IF ? (Object) 0 : Values.NULL;
    Object left = pop();
    if (left instanceof Unknown || right instanceof Unknown) {
      UnknownFlow.pass(this, (Unknown) (left instanceof Unknown ? left : right));
      return;
    }
    int choice =
        switch (step.op) {
          case IF, IF_COMPARE ->
              ((Relation) step.operand).test((Integer) left, (Integer) right) ? 0 : -1;
          case IF_SAME, IF_NULL -> areSame(left, right) ? 0 : -1;
          case IF_NOT_SAME, IF_NOT_NULL -> areSame(left, right) ? -1 : 0;
          default -> caseFor((int[]) step.operand, (Integer) left);
        };
    int here = next - 1;
    if (choice >= 0) {
      next = step.targets.get(choice).index();
    }
    if (trace != null) {
      interpreter
          .trace()
          .branch(trace, step.op == Op.SWITCH ? 3 * next + 2 : 3 * here + choice + 1);
    }
  }

  private int caseFor(int[] keys, int value) {
    interpreter.budget().spend(keys.length / 16);
    int index = 0;
    while (index < keys.length && keys[index] != value) {
      index++;
    }
    return index;
  }

  private boolean areSame(Object left, Object right) {
    if (left == right) {
      return true;
    } else if (left == Values.NULL || right == Values.NULL) {
      if (trace != null || JDK_NULL_TESTS.contains(method.name())) {
        interpreter.environment.testedForNull(left == Values.NULL ? right : left);
      }
      return false;
    }
    Object a = Values.known(left);
    Object b = Values.known(right);
    if (a != b && trace != null) {
      interpreter.heap.noteDistinct(a, b);
    }
    return a == b;
  }

  private void handle(InterpretedException thrown) {
    int at = next - 1;
    for (Body.Handler handler : body.handlers()) {
      if (handler.start().index() <= at
          && at < handler.end().index()
          && (handler.type() == null || thrown.throwable().type().isSubtypeOf(handler.type()))) {
        top = stackBase;
        push(thrown.throwable());
        next = handler.target().index();
        return;
      }
    }
    thrown.leave(method, next);
    throw thrown;
  }
}

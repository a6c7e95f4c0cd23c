package dev.precept.processor.interpreter;

import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.FieldDef;
import dev.precept.processor.interpreter.code.FieldRef;
import dev.precept.processor.interpreter.code.GenericType;
import dev.precept.processor.interpreter.code.Instruction;
import dev.precept.processor.interpreter.code.Lambda;
import dev.precept.processor.interpreter.code.LinkedClass;
import dev.precept.processor.interpreter.code.Op;
import java.util.Arrays;

/** The instructions on objects, arrays and fields. */
final class ObjectInstructions {
  /** Stands for a native value between {@code new} and the call of its constructor. */
  static final class Unconstructed {}

  private ObjectInstructions() {}

  static void execute(Instruction step, Frame frame) {
    Interpreter interpreter = frame.interpreter;
    switch (step.op) {
      case GET_FIELD -> frame.push(getField(step, frame.pop(), interpreter));
      case PUT_FIELD -> {
        Object value = frame.pop();
        if (dereference(frame.pop(), interpreter) instanceof Instance owner) {
          FieldDef field = instanceField(step, owner, interpreter);
          if (!owner.has(field)) {
            throw new UnsupportedCodeException("code with errors");
          }
          owner.set(field, value);
        }
      }
      case GET_STATIC -> frame.push(getStatic(step, interpreter));
      case PUT_STATIC -> interpreter.statics.set(field(step, interpreter), frame.pop());
      case NEW -> frame.push(allocate(step, interpreter));
      case NEW_LAMBDA -> frame.push(lambda(step, frame.pop(step.pops), interpreter));
      case NEW_ARRAY ->
          frame.push(interpreter.heap.newArray((String) step.operand, frame.pop(step.pops), 0));
      case ARRAY_LENGTH -> {
        Object array = dereference(frame.pop(), interpreter);
        frame.push(array instanceof Unknown ? array : ((ArrayValue) array).elements().length);
      }
      case ARRAY_LOAD -> {
        Object index = frame.pop();
        frame.push(load(dereference(frame.pop(), interpreter), index, interpreter));
      }
      case ARRAY_STORE -> {
        Object value = frame.pop();
        Object index = frame.pop();
        store(dereference(frame.pop(), interpreter), index, value, interpreter);
      }
      case CAST, INSTANCE_OF -> frame.push(testType(step, frame.pop(), frame));
      case CONCAT -> frame.push(concat((String[]) step.operand, frame.pop(step.pops), interpreter));
      case THROW -> throw new InterpretedException(throwable(frame.pop(), interpreter));
      default -> throw new UnsupportedCodeException((String) step.operand);
    }
  }

  private static Object dereference(Object reference, Interpreter interpreter) {
    Object value = Values.force(reference);
    if (value == Values.NULL) {
      throw interpreter.exception("java/lang/NullPointerException");
    }
    return value;
  }

  /** Code that throws refuses its input, whatever it throws. */
  private static Instance throwable(Object value, Interpreter interpreter) {
    return dereference(value, interpreter) instanceof Instance thrown
        ? thrown
        : interpreter.exception("java/lang/RuntimeException").throwable();
  }

  private static Object getField(Instruction step, Object reference, Interpreter interpreter) {
    Object owner = dereference(reference, interpreter);
    if (owner instanceof Instance instance) {
      return interpreter.heap.read(instance, instanceField(step, instance, interpreter));
    } else if (owner instanceof Unknown) {
      return owner;
    }
    throw new UnsupportedCodeException("a field of one of the JDK's values");
  }

  private static FieldDef instanceField(Instruction step, Instance owner, Interpreter interpreter) {
    // No repository has the class of a lambda.
    if (step.link == null && owner.type().name().equals(((FieldRef) step.operand).owner())) {
      step.link = owner.type().field(((FieldRef) step.operand).name());
    }
    return field(step, interpreter);
  }

  static FieldDef field(Instruction step, Interpreter interpreter) {
    if (step.link instanceof FieldDef linked) {
      return linked;
    }
    FieldRef named = (FieldRef) step.operand;
    FieldDef field = interpreter.require(named.owner()).field(named.name());
    if (field == null) {
      throw new UnsupportedCodeException("the field " + named.name() + ", which was not found");
    }
    step.link = field;
    return field;
  }

  private static Object getStatic(Instruction step, Interpreter interpreter) {
    if (step.link == null) {
      FieldRef named = (FieldRef) step.operand;
      step.link = interpreter.natives.staticField(named.owner(), named.name());
      if (step.link == null && interpreter.repository().find(named.owner()) == null) {
        step.link =
            new Unknown("the field " + named.name() + ", whose class file is not available");
      }
    }
    if (step.link instanceof GenericType type) {
      return interpreter.heap.classObject(type.descriptor());
    }
    return step.link == null || step.link instanceof FieldDef
        ? interpreter.statics.get(field(step, interpreter))
        : step.link;
  }

  private static Object allocate(Instruction step, Interpreter interpreter) {
    String name = (String) step.operand;
    if (step.link == null) {
      step.link =
          interpreter.natives.isNativeClass(name) ? name : interpreter.repository().find(name);
    }
    if (step.link instanceof LinkedClass type) {
      return interpreter.heap.allocate(type);
    }
    return step.link != null
        ? new Unconstructed()
        : new Unknown(
            "the class " + name.replace('/', '.') + ", whose class file is not available");
  }

  private static Instance lambda(Instruction step, Object[] captured, Interpreter interpreter) {
    if (step.link == null) {
      step.link = interpreter.repository().link(((Lambda) step.operand).toClass());
    }
    Instance function = interpreter.heap.allocate((LinkedClass) step.link);
    for (int i = 0; i < captured.length; i++) {
      function.set(function.type().instanceFields().get(i), captured[i]);
    }
    return function;
  }

  private static Object load(Object array, Object index, Interpreter interpreter) {
    if (array instanceof Unknown || index instanceof Unknown) {
      return array instanceof Unknown ? array : index;
    }
    Object[] elements = ((ArrayValue) array).elements();
    return elements[checked((Integer) index, elements, interpreter)];
  }

  private static void store(Object array, Object index, Object value, Interpreter interpreter) {
    if (array instanceof ArrayValue target) {
      if (index instanceof Integer at) {
        target.elements()[checked(at, target.elements(), interpreter)] = value;
      } else {
        interpreter.budget().spend(target.elements().length / 4);
        Arrays.fill(target.elements(), index);
      }
    }
  }

  private static int checked(int index, Object[] elements, Interpreter interpreter) {
    if (index < 0 || index >= elements.length) {
      throw interpreter.exception("java/lang/ArrayIndexOutOfBoundsException");
    }
    return index;
  }

  private static Object testType(Instruction step, Object reference, Frame frame) {
    Interpreter interpreter = frame.interpreter;
    Object value = Values.force(reference);
    if (value instanceof Unknown) {
      return value;
    }
    String descriptor = (String) step.operand;
    if (step.link == null) {
      step.link = Descriptors.className(descriptor);
    }
    boolean passes =
        value != Values.NULL && interpreter.heap.isInstance(value, descriptor, (String) step.link);
    if (!passes && value != Values.NULL) {
      // The JDK tests for classes of its own, which no program could supply.
      if (!frame.method.owner().isJdk()) {
        interpreter.environment.lackedType(value, descriptor);
      }
      if (step.op == Op.CAST) {
        throw interpreter.exception("java/lang/ClassCastException");
      }
    }
    return step.op == Op.CAST ? value : Values.of(passes);
  }

  private static Object concat(String[] descriptors, Object[] parts, Interpreter interpreter) {
    StringBuilder joined = new StringBuilder();
    for (int i = 0; i < parts.length; i++) {
      Object part = Values.force(parts[i]);
      if (!(part instanceof Unknown
          || part instanceof String
          || part == Values.NULL
          || Descriptors.isPrimitive(descriptors[i]))) {
        part = interpreter.callVirtual("toString", "()Ljava/lang/String;", part);
      }
      if (part instanceof Unknown) {
        return part;
      }
      joined.append(interpreter.textOf(part, descriptors[i]));
    }
    interpreter.budget().spend(joined.length() / 4);
    return joined.length() > Values.LARGEST_SIZE
        ? new Unknown("a very long string")
        : joined.toString();
  }
}

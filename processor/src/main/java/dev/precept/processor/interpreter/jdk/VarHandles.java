package dev.precept.processor.interpreter.jdk;

import dev.precept.processor.interpreter.ArrayValue;
import dev.precept.processor.interpreter.ClassObject;
import dev.precept.processor.interpreter.Instance;
import dev.precept.processor.interpreter.Interpreter;
import dev.precept.processor.interpreter.NativeMethod;
import dev.precept.processor.interpreter.UnsupportedCodeException;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.FieldDef;
import org.jspecify.annotations.Nullable;

/** A {@code VarHandle} for a field of one of the JDK's classes, or for an array's elements. */
final class VarHandles {
  // With no field to name, one object serves as the lookup and as the handle for all arrays.
  private static final VarHandles NAMELESS = new VarHandles("");

  private final String field;

  private VarHandles(String field) {
    this.field = field;
  }

  static @Nullable NativeMethod ofStatic(String name) {
    return switch (name) {
      case "lookup", "arrayElementVarHandle" -> (in, a) -> NAMELESS;
      case "findVarHandle" -> VarHandles::find;
      default -> name.endsWith("Fence") ? QuickCall.NOTHING : null;
    };
  }

  static @Nullable NativeMethod method(String name) {
    Variable.Access access = Variable.Access.named(name);
    if (access == null) {
      return name.equals("findVarHandle") ? VarHandles::find : null;
    }
    return (in, a) -> ((VarHandles) a[0]).variable(a).access(in, access, a);
  }

  /** The last arguments are the field's name and type. Its class may come before them. */
  private static Object find(Interpreter interpreter, Object[] arguments) {
    if (arguments[1] instanceof ClassObject owner
        && !Descriptors.isJdk(Descriptors.className(owner.descriptor()))) {
      throw Refusal.of("java/lang/invoke/MethodHandles$Lookup", "findVarHandle");
    }
    return new VarHandles((String) arguments[arguments.length - 2]);
  }

  private Variable variable(Object[] arguments) {
    if (arguments.length > 2
        && arguments[1] instanceof ArrayValue array
        && arguments[2] instanceof Integer index) {
      return new Variable(array, index);
    } else if (arguments.length > 1 && arguments[1] instanceof Instance holder) {
      // The JDK's fields come first, so a subclass cannot hide them.
      for (FieldDef candidate : holder.type().instanceFields()) {
        if (candidate.name().equals(field)) {
          return new Variable(holder, candidate.slot());
        }
      }
    }
    throw new UnsupportedCodeException("a VarHandle");
  }
}

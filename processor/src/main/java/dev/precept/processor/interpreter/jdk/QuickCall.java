package dev.precept.processor.interpreter.jdk;

import dev.precept.processor.interpreter.Event;
import dev.precept.processor.interpreter.Heap;
import dev.precept.processor.interpreter.Instance;
import dev.precept.processor.interpreter.Interpreter;
import dev.precept.processor.interpreter.NativeMethod;
import dev.precept.processor.interpreter.Values;
import dev.precept.processor.interpreter.code.Descriptors;
import org.jspecify.annotations.Nullable;

/**
 * The most frequent calls, which need neither reflection nor a lambda that a cold JVM must link.
 */
enum QuickCall implements NativeMethod {
  NOTHING,
  GET_CLASS,
  BOX_BOOLEAN,
  BOX_CHAR,
  BOX_INT,
  BOX_LONG,
  BOX_DOUBLE,
  UNBOX,
  INT_VALUE,
  LONG_VALUE,
  DOUBLE_VALUE,
  COMPARE,
  COMPARE_TO,
  EQUALS,
  HASH_CODE,
  MIN,
  MAX,
  ABS,
  LENGTH,
  IS_EMPTY,
  CHAR_AT,
  TO_STRING,
  NEW_BUILDER,
  APPEND_STRING,
  APPEND_CHAR,
  OBJECTS_EQUALS,
  OBJECTS_HASH_CODE,
  OBJECTS_HASH;

  /** For a static method, a constructor, or a method that an {@link Instance} inherits. */
  static @Nullable QuickCall replacing(String owner, String name, String descriptor) {
    if (!owner.startsWith("java/lang/")) {
      return null;
    }
    return switch (owner.substring("java/lang/".length()) + "." + name + descriptor) {
      case "Object.<init>()V", "Record.<init>()V", "Number.<init>()V" -> NOTHING;
      case "Object.getClass()Ljava/lang/Class;" -> GET_CLASS;
      case "Boolean.valueOf(Z)Ljava/lang/Boolean;" -> BOX_BOOLEAN;
      case "Character.valueOf(C)Ljava/lang/Character;" -> BOX_CHAR;
      case "Integer.valueOf(I)Ljava/lang/Integer;" -> BOX_INT;
      case "Long.valueOf(J)Ljava/lang/Long;" -> BOX_LONG;
      case "Double.valueOf(D)Ljava/lang/Double;" -> BOX_DOUBLE;
      case "Boolean.compare(ZZ)I",
          "Integer.compare(II)I",
          "Long.compare(JJ)I",
          "Float.compare(FF)I",
          "Double.compare(DD)I" ->
          COMPARE;
      case "Integer.hashCode(I)I",
          "Long.hashCode(J)I",
          "Float.hashCode(F)I",
          "Double.hashCode(D)I" ->
          HASH_CODE;
      case "Math.min(II)I" -> MIN;
      case "Math.max(II)I" -> MAX;
      case "Math.abs(I)I", "Math.abs(J)J", "StrictMath.abs(I)I", "StrictMath.abs(J)J" -> ABS;
      case "StringBuilder.<init>()V", "StringBuilder.<init>(I)V" -> NEW_BUILDER;
      default -> null;
    };
  }

  /** For a method of a native value. */
  static @Nullable QuickCall on(Class<?> type, String name, String descriptor) {
    boolean isNumber = Number.class.isAssignableFrom(type);
    boolean isText = type == String.class || type == StringBuilder.class;
    boolean isBox = type == Integer.class || type == Long.class || type == Double.class;
    boolean isSimple = isBox || type == String.class;
    return switch (name) {
      case "booleanValue", "charValue" -> UNBOX;
      case "intValue" -> isNumber ? INT_VALUE : null;
      case "longValue" -> isBox && type != Double.class ? LONG_VALUE : null;
      case "doubleValue" -> isBox ? DOUBLE_VALUE : null;
      case "compareTo" -> isSimple ? COMPARE_TO : null;
      case "equals" -> isSimple ? EQUALS : null;
      case "hashCode" -> isSimple ? HASH_CODE : null;
      case "length" -> isText ? LENGTH : null;
      case "isEmpty" -> isText ? IS_EMPTY : null;
      case "charAt" -> isText ? CHAR_AT : null;
      case "toString" -> isText ? TO_STRING : null;
      case "append" -> {
        if (isText && descriptor.startsWith("(C)")) {
          yield APPEND_CHAR;
        }
        yield isText && descriptor.startsWith("(Ljava/lang/String;)") ? APPEND_STRING : null;
      }
      default -> null;
    };
  }

  @Override
  public Object call(Interpreter interpreter, Object[] arguments) {
    Object first = arguments.length == 0 ? Values.NULL : arguments[0];
    return switch (this) {
      case NOTHING -> Values.NULL;
      case GET_CLASS -> interpreter.heap().classObject(Heap.typeOf(first));
      case BOX_BOOLEAN -> Values.box(first, 'Z');
      case BOX_CHAR -> Values.box(first, 'C');
      case BOX_INT -> Values.box(first, 'I');
      case BOX_LONG -> Values.box(first, 'J');
      case BOX_DOUBLE -> Values.box(first, 'D');
      case UNBOX -> Values.unbox(first);
      case INT_VALUE -> first instanceof Integer ? first : narrow(interpreter, (Number) first);
      case LONG_VALUE -> ((Number) first).longValue();
      case DOUBLE_VALUE -> ((Number) first).doubleValue();
      case COMPARE -> compare(first, arguments[1]);
      case COMPARE_TO -> compareTo(interpreter, first, arguments[1]);
      case EQUALS -> Values.of(charged(interpreter, first).equals(arguments[1]));
      case HASH_CODE -> charged(interpreter, first).hashCode();
      case MIN -> Math.min((Integer) first, (Integer) arguments[1]);
      case MAX -> Math.max((Integer) first, (Integer) arguments[1]);
      case ABS -> abs(interpreter, (Number) first);
      case LENGTH -> ((CharSequence) first).length();
      case IS_EMPTY -> Values.of(((CharSequence) first).isEmpty());
      case CHAR_AT -> charAt(interpreter, (CharSequence) first, (Integer) arguments[1]);
      case TO_STRING -> charged(interpreter, first).toString();
      case NEW_BUILDER -> newBuilder(interpreter, first);
      case APPEND_STRING ->
          append(
              interpreter,
              (StringBuilder) first,
              interpreter.textOf(arguments[1], Descriptors.STRING));
      case APPEND_CHAR ->
          append(interpreter, (StringBuilder) first, interpreter.textOf(arguments[1], "C"));
      case OBJECTS_EQUALS -> Values.of(ObjectIntrinsics.areEqual(interpreter, first, arguments[1]));
      case OBJECTS_HASH_CODE -> ObjectIntrinsics.hashOf(interpreter, first);
      case OBJECTS_HASH -> {
        interpreter.trace().note(Event.HASH_CODE);
        yield ArrayIntrinsics.hash(interpreter, arguments);
      }
    };
  }

  private static Object charged(Interpreter interpreter, Object value) {
    if (value instanceof CharSequence text) {
      Sizes.charge(interpreter, text.length());
    }
    return value;
  }

  private static int compare(Object a, Object b) {
    if (a instanceof Integer number) {
      return number.compareTo((Integer) b);
    } else if (a instanceof Long number) {
      return number.compareTo((Long) b);
    }
    return Double.compare(((Number) a).doubleValue(), ((Number) b).doubleValue());
  }

  private static int compareTo(Interpreter interpreter, Object a, Object b) {
    if (Conversions.nonNull(interpreter, b).getClass() != a.getClass()) {
      throw interpreter.exception("java/lang/ClassCastException");
    }
    return charged(interpreter, a) instanceof String text
        ? text.compareTo((String) b)
        : compare(a, b);
  }

  /** This loses as much as a cast does. */
  private static int narrow(Interpreter interpreter, Number number) {
    Sizes.chargeResult(interpreter, number);
    int result = number.intValue();
    double lost = Math.abs(number.doubleValue() - result);
    if (lost != 0) {
      interpreter
          .trace()
          .note(Double.isNaN(lost) ? Event.NAN : lost < 1 ? Event.TRUNCATION : Event.OVERFLOW);
    }
    return result;
  }

  private static Object abs(Interpreter interpreter, Number number) {
    Number result =
        number instanceof Integer
            ? (Number) Math.abs(number.intValue())
            : (Number) Math.abs(number.longValue());
    if (result.longValue() < 0) {
      interpreter.trace().note(Event.OVERFLOW);
    }
    return result;
  }

  private static int charAt(Interpreter interpreter, CharSequence text, int index) {
    if (index < 0 || index >= text.length()) {
      throw interpreter.exception("java/lang/StringIndexOutOfBoundsException");
    }
    return text.charAt(index);
  }

  private static StringBuilder newBuilder(Interpreter interpreter, Object capacity) {
    if (capacity instanceof Integer given && given < 0) {
      throw interpreter.exception("java/lang/NegativeArraySizeException");
    }
    return new StringBuilder();
  }

  private static StringBuilder append(Interpreter interpreter, StringBuilder builder, String text) {
    Sizes.checked(interpreter, (long) builder.length() + text.length());
    Sizes.charge(interpreter, text.length());
    return builder.append(text);
  }
}

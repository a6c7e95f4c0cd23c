package dev.precept.processor.interpreter.jdk;

import dev.precept.processor.interpreter.ArrayValue;
import dev.precept.processor.interpreter.ClassObject;
import dev.precept.processor.interpreter.Interpreter;
import dev.precept.processor.interpreter.NativeMethod;
import dev.precept.processor.interpreter.UnsupportedCodeException;
import dev.precept.processor.interpreter.Values;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.FieldDef;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Stands for the JDK's internal {@code Unsafe}, as atomics, concurrent maps and heap buffers use
 * it. An offset is a field's slot or an element's index.
 */
final class Memory {
  private static final Memory UNSAFE = new Memory();

  private Memory() {}

  static @Nullable NativeMethod accessor(String name) {
    return name.equals("getUnsafe") || name.equals("getScopedMemoryAccess")
        ? (in, a) -> UNSAFE
        : null;
  }

  static @Nullable NativeMethod method(String name, String descriptor) {
    return switch (name) {
      case "objectFieldOffset" ->
          descriptor.startsWith("(Ljava/lang/Class;") ? Memory::offset : null;
      case "arrayBaseOffset", "isBigEndian" ->
          (in, a) -> Values.initial(Descriptors.result(descriptor));
      case "arrayIndexScale" -> (in, a) -> 1;
      case "storeFence", "loadFence", "fullFence", "storeStoreFence" -> QuickCall.NOTHING;
      // This answer leaves all the elements to the caller's own loop.
      case "vectorizedMismatch" -> (in, a) -> ~(Integer) a[a.length - 2];
      case "copyMemory" -> Memory::copyBytes;
      default ->
          name.endsWith("Unaligned") ? ofBytes(name, descriptor) : ofVariable(name, descriptor);
    };
  }

  private static Object offset(Interpreter interpreter, Object[] arguments) {
    String owner = Descriptors.className(((ClassObject) arguments[1]).descriptor());
    FieldDef field = interpreter.require(owner).field((String) arguments[2]);
    if (field == null) {
      throw Refusal.of("Unsafe", "objectFieldOffset");
    }
    return (long) field.slot();
  }

  private static @Nullable NativeMethod ofVariable(String name, String descriptor) {
    Variable.Access access = Variable.Access.named(name);
    return access == null || !descriptor.startsWith("(Ljava/lang/Object;J")
        ? null
        : (in, a) -> new Variable(a[1], ((Long) a[2]).intValue()).access(in, access, a);
  }

  /**
   * Such as {@code getIntUnaligned(scope, bytes, offset, bigEndian)}, which a put follows with a
   * value.
   */
  private static @Nullable NativeMethod ofBytes(String name, String descriptor) {
    if (!descriptor.contains(";Ljava/lang/Object;J") || !descriptor.contains("Z)")) {
      return null;
    }
    boolean reads = name.startsWith("get");
    char type = descriptor.charAt(reads ? descriptor.length() - 1 : descriptor.indexOf("Z)") - 1);
    int size = type == 'J' ? Long.BYTES : type == 'I' ? Integer.BYTES : Short.BYTES;
    return (in, a) -> {
      Object[] bytes = bytes(a[2]).elements();
      int start = ((Long) a[3]).intValue();
      ArrayIntrinsics.checkRange(in, bytes(a[2]), start, size);
      boolean bigEndian = Interpreter.toInt(a[a.length - 1]) != 0;
      long bits = reads ? 0 : ((Number) a[4]).longValue();
      for (int i = 0; i < size; i++) {
        int shift = Byte.SIZE * (bigEndian ? size - 1 - i : i);
        if (reads) {
          bits |= (Interpreter.toInt(bytes[start + i]) & 0xffL) << shift;
        } else {
          bytes[start + i] = (int) (byte) (bits >> shift);
        }
      }
      return Values.unbox(Values.box(bits, type));
    };
  }

  /** The last arguments are an array and an offset, another array and offset, and a length. */
  private static Object copyBytes(Interpreter interpreter, Object[] arguments) {
    Object[] copy = Arrays.copyOfRange(arguments, arguments.length - 5, arguments.length);
    for (int i = 0; i < copy.length; i++) {
      copy[i] = copy[i] instanceof Long number ? (Object) number.intValue() : bytes(copy[i]);
    }
    return ArrayIntrinsics.copy(interpreter, copy);
  }

  private static ArrayValue bytes(Object base) {
    if (base instanceof ArrayValue array && array.descriptor().equals("[B")) {
      return array;
    }
    throw new UnsupportedCodeException("memory other than an array of bytes");
  }
}

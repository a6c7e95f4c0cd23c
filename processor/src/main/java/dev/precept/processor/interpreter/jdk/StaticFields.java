package dev.precept.processor.interpreter.jdk;

import dev.precept.processor.interpreter.Unknown;
import dev.precept.processor.interpreter.Values;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.GenericType;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/** The static fields that need no initializer to be run. */
final class StaticFields {
  private StaticFields() {}

  /** Null if the field's class is to supply the value. */
  static @Nullable Object valueOf(String owner, String name) {
    if (!Descriptors.isJdk(owner) && !owner.startsWith("javax/")) {
      return null;
    } else if (name.equals("TYPE") && owner.startsWith("java/lang/")) {
      char primitive =
          owner.equals("java/lang/Void") ? 'V' : Descriptors.unboxed(Descriptors.ofClass(owner));
      return primitive == 'L' ? unknown(owner, name) : GenericType.of(String.valueOf(primitive));
    } else if (AllowList.isNativeClass(owner)) {
      return constant(owner, name);
    }
    return switch (owner + "." + name) {
      case "java/util/Arrays$LegacyMergeSort.userRequested",
          "java/util/Tripwire.ENABLED",
          "java/util/stream/Tripwire.ENABLED" ->
          0;
      case "java/util/concurrent/ConcurrentHashMap.NCPU",
          "jdk/internal/misc/Unsafe.ARRAY_BYTE_INDEX_SCALE" ->
          1;
      default -> Refusal.covers(owner) ? unknown(owner, name) : null;
    };
  }

  private static Object constant(String owner, String name) {
    try {
      Field field = Class.forName(owner.replace('/', '.')).getField(name);
      Object value = field.get(null);
      if (field.getType().isPrimitive()) {
        return Values.unbox(value);
      }
      boolean isNative =
          AllowList.isNativeClass(NativeClass.nameOf(field.getType()))
              || name.equals("CASE_INSENSITIVE_ORDER");
      return isNative ? value : unknown(owner, name);
    } catch (ReflectiveOperationException notPublic) {
      return unknown(owner, name);
    }
  }

  private static Unknown unknown(String owner, String name) {
    return new Unknown("the field " + Descriptors.display(Descriptors.ofClass(owner)) + "." + name);
  }
}

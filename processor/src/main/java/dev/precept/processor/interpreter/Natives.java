package dev.precept.processor.interpreter;

import dev.precept.processor.interpreter.code.GenericType;
import org.jspecify.annotations.Nullable;

/** The methods and values that are not interpreted. Answers are cached, so they may not vary. */
public interface Natives {
  /** Whether {@code new} makes a real object of the class, as for a {@code StringBuilder}. */
  boolean isNativeClass(String name);

  /** A constructor of a native class. It is given no receiver. */
  NativeMethod constructor(String owner, String descriptor);

  /**
   * What replaces a static method, or a method or constructor that an {@link Instance} runs. Null
   * if the method's own code is to be interpreted.
   */
  @Nullable NativeMethod replacement(
      String owner, String name, String descriptor, boolean isStatic);

  /** A method of a native value, an {@link ArrayValue} or a {@link ClassObject}. */
  NativeMethod methodOf(Class<?> receiver, String name, String descriptor);

  /**
   * The value of a static field, which must be immutable. A class is given as a {@link
   * GenericType}. Null if the field's class is to supply it.
   */
  @Nullable Object staticField(String owner, String name);

  /** Whether the native value has the type with that internal name. */
  boolean isInstance(Object value, String className);
}

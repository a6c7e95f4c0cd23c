package dev.precept.processor.search;

import dev.precept.processor.interpreter.NativeMethod;
import dev.precept.processor.interpreter.Natives;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The JDK's natives, and the features' replacements. */
record ExtendedNatives(Natives jdk, List<Replacements> replacements) implements Natives {
  @Override
  public @Nullable NativeMethod replacement(
      String owner, String name, String descriptor, boolean isStatic) {
    for (Replacements each : replacements) {
      NativeMethod replaced = each.of(owner, name, descriptor);
      if (replaced != null) {
        return replaced;
      }
    }
    return jdk.replacement(owner, name, descriptor, isStatic);
  }

  @Override
  public boolean isNativeClass(String name) {
    return jdk.isNativeClass(name);
  }

  @Override
  public NativeMethod constructor(String owner, String descriptor) {
    return jdk.constructor(owner, descriptor);
  }

  @Override
  public NativeMethod methodOf(Class<?> receiver, String name, String descriptor) {
    return jdk.methodOf(receiver, name, descriptor);
  }

  @Override
  public @Nullable Object staticField(String owner, String name) {
    return jdk.staticField(owner, name);
  }

  @Override
  public boolean isInstance(Object value, String className) {
    return jdk.isInstance(value, className);
  }
}

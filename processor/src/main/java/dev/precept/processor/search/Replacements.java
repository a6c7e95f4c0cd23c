package dev.precept.processor.search;

import dev.precept.processor.interpreter.NativeMethod;
import org.jspecify.annotations.Nullable;

/** Methods that a feature carries out itself, since their code cannot be interpreted. */
public interface Replacements {
  /** Null for any other method. The answer is cached for all searches, so it may not vary. */
  @Nullable NativeMethod of(String owner, String name, String descriptor);
}

package dev.precept.processor.interpreter;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An input that is not null, and is built only when the program first looks inside it. */
public final class Lazy {
  private final Supplier<Object> builder;
  private @Nullable Object value;

  public Lazy(Supplier<Object> builder) {
    this.builder = builder;
  }

  public Object force() {
    if (value == null) {
      value = Values.force(builder.get());
    }
    return value;
  }

  /** Null if nothing has needed the value. */
  public @Nullable Object peek() {
    return value;
  }
}

package dev.precept.concept;

import java.lang.invoke.MethodHandle;
import org.jspecify.annotations.Nullable;

/** The resolved target of one operation for one class. Only generated code uses it. */
public final class Route {
  /** The class implements the concept. */
  public static final int IMPLEMENTED = -1;

  /** The concept's default method applies. */
  public static final int FALLBACK = -2;

  private static final int LINKED = -3;

  // A route is stored with its class, so it must not refer to the concept.
  private final int number;
  private final @Nullable MethodHandle handle;

  Route(int number) {
    this.number = number;
    this.handle = null;
  }

  Route(MethodHandle handle) {
    this.number = LINKED;
    this.handle = handle;
  }

  /**
   * One of the constants, or the position of one of the operation's {@linkplain
   * Operation#customizedBy customizations}. Any other number calls for the {@linkplain
   * Dispatcher#invoker invoker}.
   */
  public int number() {
    return number;
  }

  @Nullable MethodHandle handle() {
    return handle;
  }
}

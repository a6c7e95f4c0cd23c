package dev.precept.processor.interpreter.code;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A translated method body. The receiver and the parameters have the first slots.
 *
 * @param handlers the first that fits an exception takes it
 */
public record Body(
    List<Instruction> instructions, List<Handler> handlers, int locals, int stackSize) {
  /**
   * Catches what is thrown from {@code start} up to {@code end}.
   *
   * @param type an internal name, or null for everything
   */
  public record Handler(Label start, Label end, Label target, @Nullable String type) {}

  /** A body that ends every run that enters it. The reason is a noun. */
  public static Body unsupported(String reason) {
    return new BodyBuilder().unsupported(reason).build();
  }
}

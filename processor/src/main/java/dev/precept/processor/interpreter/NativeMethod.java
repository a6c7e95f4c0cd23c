package dev.precept.processor.interpreter;

/** A method that is carried out directly, and not interpreted. */
public interface NativeMethod {
  /**
   * Charges the budget for its work, and throws only an {@link AbortException}.
   *
   * @param arguments the receiver first, if any; none is lazy or unknown
   * @return {@link Values#NULL} for void, and the new value for a native class's constructor
   */
  Object call(Interpreter interpreter, Object[] arguments);
}

package dev.precept.processor.interpreter;

/** An array. Any element may be {@link Lazy} or {@link Unknown}. */
public final class ArrayValue {
  private final String descriptor;
  private final Object[] elements;

  /** Keeps the elements, and makes no copy. */
  public ArrayValue(String descriptor, Object[] elements) {
    this.descriptor = descriptor;
    this.elements = elements;
  }

  public String descriptor() {
    return descriptor;
  }

  public String componentDescriptor() {
    return descriptor.substring(1);
  }

  public Object[] elements() {
    return elements;
  }
}

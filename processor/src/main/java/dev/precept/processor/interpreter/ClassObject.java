package dev.precept.processor.interpreter;

/** The value of a class literal or of {@code getClass()}. One interpreter has one for each type. */
public final class ClassObject {
  private final String descriptor;

  ClassObject(String descriptor) {
    this.descriptor = descriptor;
  }

  public String descriptor() {
    return descriptor;
  }
}

package dev.precept.processor.interpreter.code;

/** A place in a body that jumps lead to. */
public final class Label {
  int index = -1;
  boolean isTarget;

  public Label() {}

  public int index() {
    return index;
  }
}

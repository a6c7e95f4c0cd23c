package dev.precept.processor.interpreter;

/** One activation of a routine. */
final class Frame {
  final Interpreter interpreter;

  /** {@link Values#NULL} in static code, and in code that is run apart from its method. */
  final Object self;

  final Object[] slots;

  Frame(Interpreter interpreter, Object self, Object[] slots) {
    this.interpreter = interpreter;
    this.self = self;
    this.slots = slots;
  }

  /** A lambda's frame. What it captures never changes, so a copy will do. */
  Frame copy() {
    interpreter.spend(slots.length / 8);
    return new Frame(interpreter, self, slots.clone());
  }
}

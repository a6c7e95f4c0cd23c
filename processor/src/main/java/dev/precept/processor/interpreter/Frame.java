package dev.precept.processor.interpreter;

/** One activation of a routine. */
final class Frame {
  final Machine machine;

  /** {@link Values#NULL} in static code, and in code that is run apart from its method. */
  final Object self;

  final Object[] slots;

  Frame(Machine machine, Object self, Object[] slots) {
    this.machine = machine;
    this.self = self;
    this.slots = slots;
  }

  /** A lambda's frame. What it captures never changes, so a copy will do. */
  Frame copy() {
    machine.spend(slots.length / 8);
    return new Frame(machine, self, slots.clone());
  }
}

package dev.precept.processor.search;

import dev.precept.processor.search.input.Choices;
import dev.precept.processor.search.input.Construction;

/** An operand, with the choices that made it. */
record Sample(Choices choices, Construction construction) {
  Object value() {
    return construction.value();
  }
}

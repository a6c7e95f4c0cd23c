package dev.precept.benchmarks.concept;

import dev.precept.Concept;
import dev.precept.Customization;
import dev.precept.Models;

/** A concept, with a type for each way to satisfy it. */
@Concept
interface Sized {
  int size();

  default boolean isEmpty() {
    return size() == 0;
  }

  @Customization
  static int size(Customized self) {
    return self.length();
  }

  record Implementer(int size) implements Sized {}

  @Models(Sized.class)
  record Model(int size) {}

  record Customized(int length) {}

  record Linked(int size) {}
}

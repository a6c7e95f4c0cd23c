package dev.precept.processor.ordering;

/** How much an order tells apart, weakest first. */
public enum Strength {
  /** There is no order. */
  NONE,
  /** Unequal values may tie. */
  WEAK,
  /** Values tie exactly when they are equal. */
  TOTAL
}

package dev.precept.processor.search;

/** What must be true of a property's results for some objects a, b and c. */
public interface Law {
  /** How many objects it takes: 1, 2 or 3. */
  int arity();

  /**
   * Takes the results for (a, a); for (a, b) and (b, a); or for (a, b), (b, c) and (a, c).
   *
   * @param twins whether a and b were built from the same values
   */
  boolean isBrokenBy(int first, int second, int third, boolean twins);

  /**
   * A Java expression that is true if the objects {@code a}, {@code b} and {@code c} break the law.
   * It may call {@code order.compare}, or {@code axiom.call} with no argument.
   */
  String violation();
}

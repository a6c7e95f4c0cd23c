package dev.precept.builds;

/** A comparator whose fault shows only in the body of another class's anonymous class. */
final class Ranks {
  static final String BROKEN = "a < b ? -1 : 1";
  static final String LAWFUL = "Integer.compare(a, b)";

  private Ranks() {}

  /** The class {@code lib.Ranks}. */
  static String library(String result) {
    return """
        package lib;
        public class Ranks {
          public static int order(int x, int y) {
            return new java.util.function.IntBinaryOperator() {
              public int applyAsInt(int a, int b) { return %s; }
            }.applyAsInt(x, y);
          }
        }
        """
        .formatted(result);
  }

  /** A class of the package {@code app}, marked with the finding that it should draw, if any. */
  static String user(String name, boolean isReported) {
    return """
        package app;
        class %s {
          java.util.Comparator<Integer> order = (a, b) -> lib.Ranks.order(a, b); %s
        }
        """
        .formatted(name, isReported ? "// expect warning: ordering.law" : "");
  }
}

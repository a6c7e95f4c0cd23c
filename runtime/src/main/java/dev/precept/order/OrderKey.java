package dev.precept.order;

/**
 * One key of a generated order, as {@link Ordering#keys} describes it.
 *
 * @param path the names as the annotation has them, joined by dots
 * @param nulls where a missing value goes, which is an empty {@code Optional} if the path has one
 * @param custom whether the key is {@code natural} or has {@code using}, which only Java can
 *     compare
 */
public record OrderKey(
    String path, boolean descending, Nulls nulls, boolean ignoreCase, boolean custom) {
  /** Where a missing value goes, whatever the direction. */
  public enum Nulls {
    /** Comparing it throws {@code NullPointerException}. */
    REFUSED,
    FIRST,
    LAST
  }
}

package dev.precept.order;

/** The order behind {@link Ordering#natural}. */
enum NaturalOrdering implements Ordering<Comparable<Object>> {
  INSTANCE;

  @Override
  public int compare(Comparable<Object> a, Comparable<Object> b) {
    return a.compareTo(b);
  }
}

package dev.precept.processor.equality;

import dev.precept.processor.search.Law;

/** The contract of {@code equals} and {@code hashCode}. A result is a set of the bits below. */
enum EqualityLaw implements Law {
  REFLEXIVE(1),
  BY_VALUE(2),
  SYMMETRIC(2),
  TRANSITIVE(3),
  HASH_AGREES(2);

  static final int EQUAL = 1;
  static final int SAME_HASH = 2;

  private final int arity;

  EqualityLaw(int arity) {
    this.arity = arity;
  }

  @Override
  public int arity() {
    return arity;
  }

  @Override
  public boolean isBrokenBy(int first, int second, int third, boolean twins) {
    boolean equal = (first & EQUAL) != 0;
    return switch (this) {
      case REFLEXIVE -> !equal;
      case BY_VALUE -> twins && !equal;
      case SYMMETRIC -> equal && (second & EQUAL) == 0;
      case TRANSITIVE -> equal && (second & EQUAL) != 0 && (third & EQUAL) == 0;
      case HASH_AGREES -> first == EQUAL;
    };
  }
}

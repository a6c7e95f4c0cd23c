package dev.precept.processor.equality;

import dev.precept.processor.search.Law;

/** The contract of {@code equals} and {@code hashCode}. A result is a set of the bits below. */
enum EqualityLaw implements Law {
  REFLEXIVE(1),
  BY_VALUE(2),
  HASH_AGREES(2),
  SYMMETRIC(2),
  ACCEPTS_ANYTHING(2),
  TRANSITIVE(3);

  static final int EQUAL = 1;
  static final int OTHER_HASH = 2;

  /** It threw because the other object is null, or of another class. */
  static final int THROWS = 4;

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
    if (((first | second | third) & THROWS) != 0) {
      return this == ACCEPTS_ANYTHING && first == THROWS;
    }
    boolean equal = (first & EQUAL) != 0;
    return switch (this) {
      case REFLEXIVE -> !equal;
      case BY_VALUE -> twins && !equal;
      case HASH_AGREES -> equal && (second & EQUAL) != 0 && (first & OTHER_HASH) != 0;
      case SYMMETRIC -> equal != ((second & EQUAL) != 0);
      case ACCEPTS_ANYTHING -> false;
      case TRANSITIVE -> equal && (second & EQUAL) != 0 && (third & EQUAL) == 0;
    };
  }

  @Override
  public String violation() {
    return switch (this) {
      case REFLEXIVE -> "!a.equals(a)";
      case BY_VALUE -> "!a.equals(b)";
      case HASH_AGREES -> "a.equals(b) && a.hashCode() != b.hashCode()";
      case SYMMETRIC -> "a.equals(b) != (b != null && b.equals(a))";
      case ACCEPTS_ANYTHING -> "fails(() -> a.equals(b))";
      case TRANSITIVE -> "a.equals(b) && b.equals(c) && !a.equals(c)";
    };
  }
}

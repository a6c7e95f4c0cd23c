package dev.precept.processor.search;

import java.util.List;

/** What must hold of the answers for some objects a, b and c. */
enum Law {
  REFLEXIVE(1),
  ANTISYMMETRIC(2),
  TRANSITIVE(3),
  TIES_TRANSITIVE(3),
  TIES_ONLY_EQUALS(2),
  EQUALS_TIE(2),
  EQUALS_REFLEXIVE(1),
  EQUALS_BY_VALUE(2),
  EQUALS_SYMMETRIC(2),
  HASH_AGREES(2),
  EQUALS_TRANSITIVE(3);

  /** For the laws of order an answer is a sign. For the others it has these bits. */
  static final int EQUAL = 1;

  static final int TIE = 2;
  static final int SAME_HASH = 2;

  static final List<Law> OF_ORDER = List.of(REFLEXIVE, ANTISYMMETRIC, TRANSITIVE, TIES_TRANSITIVE);
  static final List<Law> OF_STRENGTH = List.of(TIES_ONLY_EQUALS, EQUALS_TIE);
  static final List<Law> OF_EQUALITY =
      List.of(EQUALS_REFLEXIVE, EQUALS_BY_VALUE, EQUALS_SYMMETRIC, EQUALS_TRANSITIVE, HASH_AGREES);

  final int arity;

  Law(int arity) {
    this.arity = arity;
  }

  /**
   * Takes the answers for (a, a); for (a, b) and (b, a); or for (a, b), (b, c) and (a, c).
   *
   * @param twins whether a and b were built from the same values
   */
  boolean isBrokenBy(int first, int second, int third, boolean twins) {
    boolean equal = (first & EQUAL) != 0;
    return switch (this) {
      case REFLEXIVE -> first != 0;
      case ANTISYMMETRIC -> first != -second;
      case TRANSITIVE -> first < 0 && second < 0 && third >= 0;
      case TIES_TRANSITIVE -> first == 0 && second == 0 && third != 0;
      case TIES_ONLY_EQUALS -> first == TIE;
      case EQUALS_TIE -> first == EQUAL;
      case EQUALS_REFLEXIVE -> !equal;
      case EQUALS_BY_VALUE -> twins && !equal;
      case EQUALS_SYMMETRIC -> equal && (second & EQUAL) == 0;
      case HASH_AGREES -> first == EQUAL;
      case EQUALS_TRANSITIVE -> equal && (second & EQUAL) != 0 && (third & EQUAL) == 0;
    };
  }
}

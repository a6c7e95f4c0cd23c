package dev.precept.processor.ordering;

/** Where a key puts null, whichever way it runs. */
enum Nulls {
  REFUSED,
  FIRST,
  LAST;

  Nulls flipped() {
    return switch (this) {
      case REFUSED -> REFUSED;
      case FIRST -> LAST;
      case LAST -> FIRST;
    };
  }
}

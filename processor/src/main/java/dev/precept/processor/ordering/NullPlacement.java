package dev.precept.processor.ordering;

/** Where a key puts null, whichever way it runs. */
enum NullPlacement {
  REFUSED,
  FIRST,
  LAST;

  NullPlacement flipped() {
    return switch (this) {
      case REFUSED -> REFUSED;
      case FIRST -> LAST;
      case LAST -> FIRST;
    };
  }
}

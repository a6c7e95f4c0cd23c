package dev.precept.processor.ordering;

import java.util.Locale;

/** Where a key sorts null, whether it is ascending or descending. */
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

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}

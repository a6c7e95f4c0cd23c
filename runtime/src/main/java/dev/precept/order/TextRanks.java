package dev.precept.order;

import org.jspecify.annotations.Nullable;

/** Ranks strings by a few characters at a time, past those that they all share. */
final class TextRanks {
  /**
   * Which characters the ranks hold.
   *
   * @param width the bits for each
   * @param end the offset of the first that they do not hold
   */
  record Window(int width, int end) {
    /** Whether strings that share this rank end within the window, and so tie. */
    boolean endsText(long rank, boolean descending) {
      return ((descending ? ~rank : rank) & ((1L << width) - 1)) == 0;
    }
  }

  // A character is stored as its value plus one, so that zero can mean the end of the string.
  private static final int NARROW = 8;
  private static final int WIDE = 17;
  private static final int BITS = 56;

  private final long[] ranks;
  private final int[] positions;
  private final String[] texts;
  private final OrderKey key;

  TextRanks(KeyColumn column, OrderKey key) {
    this.ranks = column.ranks.values;
    this.positions = column.ranks.positions;
    this.texts = column.texts;
    this.key = key;
  }

  /**
   * Ranks strings that tie before {@code offset}, and leaves missing ones alone. Returns null if
   * only a comparison can order them.
   */
  @Nullable Window rank(int from, int to, int offset) {
    int start = endOfCommonPrefix(from, to, offset);
    for (int width = NARROW; width <= WIDE; width += WIDE - NARROW) {
      if (pack(from, to, start, width)) {
        return new Window(width, start + BITS / width);
      }
    }
    return null;
  }

  private int endOfCommonPrefix(int from, int to, int offset) {
    String prefix = null;
    for (int i = from; i < to && (prefix == null || !prefix.isEmpty()); i++) {
      if (!KeyColumn.isExtreme(ranks[i])) {
        String text = texts[positions[i]];
        if (prefix == null) {
          prefix = text.substring(offset);
        } else if (!text.startsWith(prefix, offset)) {
          int same = 0;
          while (offset + same < text.length()
              && text.charAt(offset + same) == prefix.charAt(same)) {
            same++;
          }
          prefix = prefix.substring(0, same);
        }
      }
    }
    return offset + (prefix == null ? 0 : prefix.length());
  }

  /** False if a character does not fit. */
  private boolean pack(int from, int to, int start, int width) {
    int count = BITS / width;
    long flip = key.descending() ? -1 : 0;
    boolean folds = key.ignoreCase();
    for (int i = from; i < to; i++) {
      if (KeyColumn.isExtreme(ranks[i])) {
        continue;
      }
      String text = texts[positions[i]];
      int end = start + Math.min(count, text.length() - start);
      long rank = 0;
      int seen = 0;
      for (int at = start; at < end; at++) {
        int code = (folds ? folded(text.charAt(at)) : text.charAt(at)) + 1;
        seen |= code;
        rank = (rank << width) | code;
      }
      if (seen >>> width != 0) {
        return false;
      }
      ranks[i] = (rank << (width * (start + count - end))) ^ flip;
    }
    return true;
  }

  /** As {@code compareToIgnoreCase} has it. That folds a surrogate pair whole, so none fits. */
  private static int folded(char letter) {
    return Character.isSurrogate(letter)
        ? 1 << WIDE
        : Character.toLowerCase(Character.toUpperCase(letter));
  }
}

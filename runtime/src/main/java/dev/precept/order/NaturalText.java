package dev.precept.order;

/**
 * The order of {@code natural} keys, in which {@code file2} comes before {@code file10}.
 *
 * <p>A run of decimal digits, in any script and of any length, counts as one number, and stands
 * where {@code 0} does among other characters. Strings that differ only in how their numbers are
 * written, such as {@code 01} and {@code 1}, keep their plain order.
 */
public final class NaturalText {
  private NaturalText() {}

  /** Gives 0 only for equal strings. */
  public static int compare(String a, String b) {
    int order = byNumbers(a, b, false);
    return order != 0 ? order : a.compareTo(b);
  }

  /** Gives 0 only for strings that differ at most in case. */
  public static int compareIgnoringCase(String a, String b) {
    int order = byNumbers(a, b, true);
    return order != 0 ? order : a.compareToIgnoreCase(b);
  }

  private static int byNumbers(String a, String b, boolean folds) {
    int i = 0;
    int j = 0;
    while (i < a.length() && j < b.length()) {
      int x = a.codePointAt(i);
      int y = b.codePointAt(j);
      int order;
      if (Character.isDigit(x) && Character.isDigit(y)) {
        i = skip(a, i, 0);
        j = skip(b, j, 0);
        int aEnd = skip(a, i, 9);
        int bEnd = skip(b, j, 9);
        order = Integer.compare(a.codePointCount(i, aEnd), b.codePointCount(j, bEnd));
        for (; order == 0 && i < aEnd; i = after(a, i), j = after(b, j)) {
          order = Integer.compare(digitAt(a, i), digitAt(b, j));
        }
      } else {
        order = x == y ? 0 : Integer.compare(weight(x, folds), weight(y, folds));
        i = after(a, i);
        j = after(b, j);
      }
      if (order != 0) {
        return order;
      }
    }
    return Boolean.compare(i < a.length(), j < b.length());
  }

  private static int weight(int character, boolean folds) {
    if (Character.isDigit(character)) {
      return '0';
    }
    return folds ? Character.toLowerCase(Character.toUpperCase(character)) : character;
  }

  /** Passes the digits up to {@code highest}. */
  private static int skip(String text, int from, int highest) {
    int at = from;
    while (at < text.length() && digitAt(text, at) >= 0 && digitAt(text, at) <= highest) {
      at = after(text, at);
    }
    return at;
  }

  private static int digitAt(String text, int at) {
    return Character.digit(text.codePointAt(at), 10);
  }

  private static int after(String text, int at) {
    return at + Character.charCount(text.codePointAt(at));
  }
}

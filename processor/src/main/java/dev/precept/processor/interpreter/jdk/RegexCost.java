package dev.precept.processor.interpreter.jdk;

/**
 * Bounds the work that a regular expression can do without reading its input. Reads are charged as
 * they happen, but {@code (|)(|)(|)...(?!)} backtracks for years and reads nothing.
 */
final class RegexCost {
  private static final double MOST_EMPTY_PATHS = 1000;

  private final String regex;
  private int at;
  private double worst = 1;

  private RegexCost(String regex) {
    this.regex = regex;
  }

  static boolean isBounded(String regex) {
    RegexCost cost = new RegexCost(regex);
    while (cost.at < regex.length()) {
      cost.alternatives();
    }
    return cost.worst <= MOST_EMPTY_PATHS;
  }

  /** Reads to the end of a group, and returns in how many ways it can match no text. */
  private double alternatives() {
    double ways = 0;
    // The paths through the current alternative, and through its part since the last sure read.
    double whole = 1;
    double recent = 1;
    while (at < regex.length()) {
      char next = regex.charAt(at++);
      if (next == ')') {
        break;
      } else if (next == '|') {
        ways += whole;
        whole = 1;
        recent = 1;
      } else {
        double paths = repeated(atom(next));
        whole *= paths;
        recent = paths == 0 ? 1 : recent * paths;
        worst = Math.max(worst, recent);
      }
    }
    return ways + whole;
  }

  private double atom(char first) {
    return switch (first) {
      case '(' -> group();
      case '[' -> characterClass();
      // Boundaries, back references and quotations may all match no text.
      case '\\' ->
          at < regex.length() && "bBAGzZkQE123456789".indexOf(regex.charAt(at++)) >= 0 ? 1 : 0;
      default -> first == '^' || first == '$' ? 1 : 0;
    };
  }

  private double group() {
    if (!regex.startsWith("?", at)) {
      return alternatives();
    }
    int opening = ++at;
    while (at < regex.length() && ":=!>)".indexOf(regex.charAt(at)) < 0) {
      at++;
    }
    String flags = regex.substring(opening, at);
    if (flags.indexOf('x') >= 0 && !flags.startsWith("<")) {
      // White space and comments would be taken for reads.
      worst = Double.POSITIVE_INFINITY;
    }
    char kind = at < regex.length() ? regex.charAt(at++) : ')';
    if (kind == ')') {
      return 1;
    }
    double ways = alternatives();
    return kind == '=' || kind == '!' ? Math.max(1, ways) : ways;
  }

  private double characterClass() {
    for (int depth = 1; depth > 0 && at < regex.length(); at++) {
      char next = regex.charAt(at);
      depth += next == '[' ? 1 : next == ']' ? -1 : 0;
      at += next == '\\' ? 1 : 0;
    }
    return 0;
  }

  private double repeated(double ways) {
    if (at >= regex.length() || "?*+{".indexOf(regex.charAt(at)) < 0) {
      return ways;
    }
    char quantifier = regex.charAt(at++);
    double least = quantifier == '+' ? 1 : 0;
    if (quantifier == '{') {
      while (at < regex.length() && Character.isDigit(regex.charAt(at))) {
        least = 10 * least + Character.digit(regex.charAt(at++), 10);
      }
      int end = regex.indexOf('}', at);
      at = end < 0 ? regex.length() : end + 1;
    }
    if (regex.startsWith("?", at) || regex.startsWith("+", at)) {
      at++;
    }
    return least == 0 ? ways + 1 : least * Math.pow(ways, least);
  }
}

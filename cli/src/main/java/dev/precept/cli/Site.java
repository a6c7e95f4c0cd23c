package dev.precept.cli;

import java.util.List;

/**
 * Where a finding is shown.
 *
 * @param path relative, with slashes
 * @param line zero if it is not known
 * @param text the line's source, or empty
 * @param suppressed the codes and prefixes that {@code @SuppressWarnings} names around it
 */
record Site(String path, int line, String text, List<String> suppressed) {
  @Override
  public String toString() {
    return line == 0 ? path : path + ":" + line;
  }
}

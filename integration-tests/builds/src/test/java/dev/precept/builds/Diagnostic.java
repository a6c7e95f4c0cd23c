package dev.precept.builds;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * An error, a warning or one of Precept's notes in javac's output.
 *
 * @param place such as {@code Shop.java:12}, or empty
 * @param code Precept's code, or "javac" for the compiler's own
 * @param firstLine as printed, but without the file's folder
 */
record Diagnostic(String place, String kind, String code, String firstLine) {
  private static final String JAVAC = "javac";
  private static final Pattern FIRST_LINE =
      Pattern.compile(
          "(?m)^(?:.*?(?=[\\w-]+\\.java:\\d+: ))?"
              + "((?:([\\w-]+\\.java:\\d+): )?(error|warning|Note(?=: \\[precept:)): "
              + "(?:\\[precept:([a-z.-]+)])?.*)");

  static List<Diagnostic> allIn(String output) {
    return FIRST_LINE
        .matcher(output)
        .results()
        .map(
            line ->
                new Diagnostic(
                    requireNonNullElse(line.group(2), ""),
                    line.group(3).toLowerCase(Locale.ROOT),
                    requireNonNullElse(line.group(4), JAVAC),
                    line.group(1)))
        .toList();
  }

  /** Precept's alone. */
  static List<Diagnostic> findingsIn(String output) {
    return allIn(output).stream().filter(each -> !each.code().equals(JAVAC)).toList();
  }
}

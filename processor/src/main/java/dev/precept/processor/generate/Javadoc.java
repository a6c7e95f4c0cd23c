package dev.precept.processor.generate;

/** Makes users' text safe inside a generated comment. */
public final class Javadoc {
  // These could end the comment, or start a tag, an entity or a Unicode escape.
  private static final String SPECIAL = "&<>@{}*/\\";

  private Javadoc() {}

  /** One line of HTML. Pass it to JavaPoet as a {@code $L} argument, never as the format. */
  public static String escape(String text) {
    StringBuilder html = new StringBuilder();
    text.codePoints()
        .forEach(
            point -> {
              if (Character.isWhitespace(point) || Character.isISOControl(point)) {
                html.append(' ');
              } else if (SPECIAL.indexOf(point) >= 0) {
                html.append("&#").append(point).append(';');
              } else {
                html.appendCodePoint(point);
              }
            });
    return html.toString();
  }
}

package dev.precept.lsp.project;

/** Words a problem so that it fits an editor's notification. */
final class Problems {
  private static final int LONGEST_CAUSE = 400;

  private Problems() {}

  static String noClassPath(String cause, String fix) {
    String line = cause.strip().replaceAll("\\s+", " ").replaceFirst("\\.$", "");
    if (line.length() > LONGEST_CAUSE) {
      line = line.substring(0, LONGEST_CAUSE) + "..";
    }
    return "The class path is incomplete, so findings may be missing. %s. %s.".formatted(line, fix);
  }
}

package dev.precept.lsp.project;

/** Maven gave no answer. The message is for the user: the cause, then the fix. */
final class MavenFailure extends Exception {
  private static final long serialVersionUID = 1;

  MavenFailure(String cause, String fix) {
    super(Problems.noClassPath(cause, fix));
  }
}

package dev.precept.lsp.project;

/** A build tool gave no answer. The message is for the user: the cause, then the fix. */
final class BuildFailure extends Exception {
  private static final long serialVersionUID = 1;

  BuildFailure(String cause, String fix) {
    super(Problems.noClassPath(cause, fix));
  }
}

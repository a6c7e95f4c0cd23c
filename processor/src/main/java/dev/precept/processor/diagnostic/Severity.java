package dev.precept.processor.diagnostic;

import javax.tools.Diagnostic;

/** Whether a finding fails the build. */
public enum Severity {
  /** Never fails a build, even under {@code -Werror}. */
  NOTE,
  WARNING,
  ERROR;

  public Diagnostic.Kind kind() {
    return switch (this) {
      case NOTE -> Diagnostic.Kind.NOTE;
      case WARNING -> Diagnostic.Kind.WARNING;
      case ERROR -> Diagnostic.Kind.ERROR;
    };
  }
}

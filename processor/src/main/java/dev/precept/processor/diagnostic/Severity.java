package dev.precept.processor.diagnostic;

import javax.tools.Diagnostic;

/** Whether a finding fails the build. */
public enum Severity {
  WARNING,
  ERROR;

  public Diagnostic.Kind kind() {
    return this == ERROR ? Diagnostic.Kind.ERROR : Diagnostic.Kind.WARNING;
  }
}

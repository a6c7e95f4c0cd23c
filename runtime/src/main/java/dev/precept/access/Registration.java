package dev.precept.access;

/** An installed {@link SubjectSource} or {@link AuditListener}. */
public interface Registration extends AutoCloseable {
  /** Removes it. Closing again does nothing. */
  @Override
  void close();
}

package dev.precept.access;

import org.jspecify.annotations.Nullable;

/**
 * Supplies the current subject from a framework that already tracks who is signed in.
 *
 * @see Access#install
 */
@FunctionalInterface
public interface SubjectSource {
  /**
   * The subject of the calling thread, or null if nobody is signed in. Every check outside {@link
   * Access#runAs} and {@link Access#callAs} asks, and is a denial if this throws. Checks that this
   * method itself makes see no subject.
   */
  @Nullable Subject current();
}

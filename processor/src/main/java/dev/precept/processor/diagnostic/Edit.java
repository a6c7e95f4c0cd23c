package dev.precept.processor.diagnostic;

import java.util.List;

/** A change to the code at a site, which says nothing of offsets, imports or layout. */
public sealed interface Edit {
  Location site();

  /** Puts other code in the place of an expression. */
  record Replace(Location site, Snippet code) implements Edit {}

  /** Puts an annotation on a method, a parameter or a type parameter. */
  record Annotate(Location site, Snippet annotation) implements Edit {}

  /** Adds values to an array member of an annotation that has at least one member written. */
  record Extend(Location site, String member, List<Snippet> values) implements Edit {}

  /**
   * Runs statements before a statement, or before the expression that is the body of a lambda or of
   * a switch rule. Braces are added where there are none.
   *
   * @param statements each without its semicolon
   * @param keyword what makes a statement of the expression: "return ", "yield " or nothing
   */
  record Precede(Location site, List<Snippet> statements, String keyword) implements Edit {}
}

package dev.precept.processor.model;

import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Java 25's source files that declare their class implicitly. */
public final class CompactFiles {
  public static final String REASON = "no other file can name what a compact source file declares";
  public static final String FIX = "move it to a file of its own, or wrap this file in a class";

  private CompactFiles() {}

  /** Whether the type is such a class, or is within one. */
  public static boolean contain(TypeElement type, Model model) {
    // No API marks the class, but it alone cannot be found by its name.
    TypeElement top = Nesting.typesAround(type).get(0);
    return top.getModifiers().contains(Modifier.FINAL)
        && model.packageName(top).isEmpty()
        && model.typeNamed(top.getSimpleName().toString(), top).isEmpty();
  }
}

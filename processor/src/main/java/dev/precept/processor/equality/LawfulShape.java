package dev.precept.processor.equality;
import dev.precept.processor.interpreter.code.CodeRepository;

/**
 * Recognises what IDEs, Lombok and records write: an {@code equals} that compares some fields of
 * both objects, and a {@code hashCode} that uses no others. Such a class is as lawful as the classes
 * of its fields, which answer for themselves.
 */
final class LawfulShape {
  private LawfulShape() {}

  static boolean isOf(EqualityMethods methods, CodeRepository repository) {
    try {
      HashShape.requireWithin(EqualsShape.keysOf(methods, repository), methods);
      return true;
    } catch (SymbolicRun.Unrecognised unusual) {
      return false;
    }
  }

  /** The JDK's null-safe helpers, and those that libraries had before it. */
  static boolean isObjectsClass(String owner) {
    return owner.equals("java/util/Objects") || owner.equals("com/google/common/base/Objects");
  }
}

package dev.precept.processor.equality;

import dev.precept.processor.interpreter.code.CodeRepository;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.search.Searcher;
import java.util.HashMap;
import java.util.Map;

/**
 * Recognises what IDEs, Lombok and records write: an {@code equals} that compares some fields of
 * both objects, and a {@code hashCode} that uses no others. Such a class is as lawful as the
 * classes of its fields, which answer for themselves.
 */
final class LawfulShape {
  private final Searcher searcher;
  private final Map<MethodDef, Boolean> helpers = new HashMap<>();

  LawfulShape(Searcher searcher) {
    this.searcher = searcher;
  }

  boolean isOf(EqualityMethods methods) {
    try {
      CodeRepository repository = searcher.repository();
      HashShape.requireWithin(
          EqualsShape.keysOf(methods, repository, this::isEquivalence), methods, repository);
      return true;
    } catch (SymbolicRun.Unrecognised unusual) {
      return false;
    }
  }

  /** Generated classes often share one helper, which then needs only one search. */
  private boolean isEquivalence(MethodDef helper) {
    return helpers.computeIfAbsent(
        helper, unused -> searcher.search(new HelperProperty(helper)).counterexample().isEmpty());
  }

  /** The JDK's null-safe helpers, and those that Guava had before it. */
  static boolean isObjectsClass(String owner) {
    return owner.equals("java/util/Objects") || owner.equals("com/google/common/base/Objects");
  }
}

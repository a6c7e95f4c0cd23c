package dev.precept.processor.equality;

import dev.precept.processor.interpreter.Instance;
import dev.precept.processor.interpreter.code.FieldDef;
import dev.precept.processor.interpreter.code.LinkedClass;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.search.Counterexample;
import dev.precept.processor.search.SearchResult;
import dev.precept.processor.search.Searcher;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Searches the classes of one compilation for a broken {@code equals}, each only once. */
final class EqualitySearches {
  static final long STEPS = 1_500_000;

  /** Most classes are lawful, and a fault that their code gives no sign of shows early. */
  private static final long STEPS_WITH_NO_SIGN = 250_000;

  private final Searcher searcher;
  private final LawfulShape shapes;
  private final Map<LinkedClass, SearchResult> results = new HashMap<>();
  private final Set<LinkedClass> pending = new HashSet<>();

  EqualitySearches(Searcher searcher) {
    this.searcher = searcher;
    this.shapes = new LawfulShape(searcher);
  }

  /** For a class that claims nothing. */
  SearchResult on(EqualityMethods methods) {
    SearchResult result = results.get(methods.type());
    if (result == null) {
      result =
          shapes.isOf(methods)
              ? SearchResult.NOTHING
              : search(methods, false, example -> !blamesAnother(example, methods));
      results.put(methods.type(), result);
    }
    return result;
  }

  /** A claim answers for inherited methods too, but not for a broken superclass's own objects. */
  SearchResult onClaimed(EqualityMethods methods) {
    return search(
        methods,
        true,
        example -> !hasStranger(example, methods) || !blamesAnother(example, methods));
  }

  private static boolean hasStranger(Counterexample example, EqualityMethods methods) {
    return example.constructions().stream()
        .anyMatch(
            made ->
                made.value() instanceof Instance object
                    && !object.type().isSubtypeOf(methods.type().name()));
  }

  /** What only hashCode reads is the likeliest fault, so a first search varies nothing else. */
  private SearchResult search(
      EqualityMethods methods, boolean claimed, Predicate<Counterexample> isOwnFault) {
    pending.add(methods.type());
    try {
      Set<FieldDef> compared = FieldReads.of(methods.equalsMethod(), methods.type());
      boolean hashesMore = FieldReads.hashesMore(methods, compared);
      boolean showsASign =
          hashesMore || methods.inheritsIdentityHash() || !methods.concreteSuperclasses().isEmpty();
      long steps = claimed || showsASign ? STEPS : STEPS_WITH_NO_SIGN;
      if (hashesMore) {
        SearchResult aimed =
            searcher.search(new EqualityProperty(methods, claimed, compared, isOwnFault, steps));
        if (aimed.counterexample().filter(found -> !found.needsExtremes()).isPresent()) {
          return aimed;
        }
      }
      return searcher.search(new EqualityProperty(methods, claimed, Set.of(), isOwnFault, steps));
    } finally {
      pending.remove(methods.type());
    }
  }

  /** Whether the counterexample ran through a class that breaks the same law in its own right. */
  private boolean blamesAnother(Counterexample example, EqualityMethods methods) {
    for (MethodDef entered : example.entered()) {
      boolean isOfContract = entered.name().equals("equals") || entered.name().equals("hashCode");
      LinkedClass owner =
          isOfContract && !entered.isStatic()
              ? searcher.repository().find(entered.owner().name())
              : null;
      if (owner != null
          && owner != methods.type()
          && !pending.contains(owner)
          && isBrokenAlike(owner, example, methods)) {
        return true;
      }
    }
    return false;
  }

  private boolean isBrokenAlike(
      LinkedClass owner, Counterexample example, EqualityMethods methods) {
    return EqualityMethods.of(owner)
        .flatMap(other -> on(other).counterexample())
        .filter(
            own -> own.law() == example.law() && (!own.needsExtremes() || example.needsExtremes()))
        .filter(
            own ->
                own.entered().stream()
                    .noneMatch(method -> method.owner().equals(methods.type().definition())))
        .isPresent();
  }
}

package dev.precept.processor.memo;

import dev.precept.processor.concept.use.EqualityConstraint;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Methods;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;

/** Finds the parameters of a memoized method that would keep its cache from hitting. */
final class CacheKeyValidator {
  private CacheKeyValidator() {}

  static List<Finding> mistakesIn(
      ExecutableElement method, EqualityConstraint equality, Methods methods) {
    if (MemoValidator.ofMethod(method).isPresent() || overridesMemoized(method, methods)) {
      return List.of();
    }
    return method.getParameters().stream()
        .filter(parameter -> !MemoAnnotations.hasFingerprint(parameter))
        .flatMap(parameter -> judge(parameter, method, equality).stream())
        .toList();
  }

  private static Optional<Finding> judge(
      VariableElement parameter, ExecutableElement method, EqualityConstraint equality) {
    return equality.check(
        parameter,
        parameter.getSimpleName() + " is part of the cache key of " + Describe.method(method),
        usual ->
            MemoAnnotations.canFingerprint(parameter.asType())
                ? "put @Fingerprint on " + parameter.getSimpleName() + " to key on its contents"
                : usual);
  }

  /** Such a method's keys are checked at the overridden declaration. */
  private static boolean overridesMemoized(ExecutableElement method, Methods methods) {
    return methods.family(method, Methods.owner(method)).stream()
        .anyMatch(other -> !other.equals(method) && MemoAnnotations.isMemoized(other));
  }
}

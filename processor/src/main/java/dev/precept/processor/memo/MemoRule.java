package dev.precept.processor.memo;

import dev.precept.processor.concept.Concepts;
import dev.precept.processor.concept.use.EqualityConstraint;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.generate.DeclarationRule;
import dev.precept.processor.model.Methods;
import dev.precept.processor.model.Model;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** Checks memoized methods and their keys. */
public final class MemoRule implements DeclarationRule {
  @Override
  public List<Finding> mistakesIn(TypeElement type, Model model) {
    Concepts concepts = new Concepts(model);
    Methods methods = concepts.requirements().methods();
    List<Finding> findings = new ArrayList<>(MemoValidator.in(type, model, methods));
    for (ExecutableElement method : MemoAnnotations.memoizedIn(type)) {
      findings.addAll(
          CacheKeyValidator.mistakesIn(method, EqualityConstraint.of(concepts), methods));
    }
    return findings;
  }
}

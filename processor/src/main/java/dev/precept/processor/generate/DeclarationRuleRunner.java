package dev.precept.processor.generate;

import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.diagnostic.Severity;
import dev.precept.processor.ecj.EclipseLocations;
import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Runs each {@link DeclarationRule} on every type, in a compiler that runs no plugin. */
final class DeclarationRuleRunner {
  private final List<DeclarationRule> rules;
  private final Model model;
  private final SortedSet<TypeKey> roots = new TreeSet<>();

  DeclarationRuleRunner(List<DeclarationRule> rules, Model model) {
    this.rules = rules;
    this.model = model;
  }

  void collect(RoundEnvironment round) {
    if (!model.isJavac()) {
      for (TypeElement root : ElementFilter.typesIn(round.getRootElements())) {
        // Generated code only passes on what its source declares, and that is checked there.
        if (!Annotations.isGenerated(root)) {
          roots.add(TypeKey.of(root, model));
        }
      }
    }
  }

  /** Call this in the last round, when all generated types are there. */
  List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    roots.forEach(root -> root.find(model).ifPresent(type -> inspect(type, findings)));
    return findings;
  }

  private void inspect(TypeElement type, List<Finding> findings) {
    for (DeclarationRule rule : rules) {
      try {
        rule.mistakesIn(type, model)
            .forEach(found -> findings.add(EclipseLocations.fromDetachedParameter(found, type)));
      } catch (RuntimeException | StackOverflowError | AssertionError failure) {
        // Most types here use nothing of Precept, and no-plugin already says that javac must check.
        findings.add(Finding.internal(Severity.WARNING, Location.of(type), failure));
      }
    }
    ElementFilter.typesIn(type.getEnclosedElements()).forEach(member -> inspect(member, findings));
  }
}

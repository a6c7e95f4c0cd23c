package dev.precept.processor.generate;
import dev.precept.processor.ecj.EclipseLocations;

import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.diagnostic.Severity;
import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Stands in for the plugin, as far as declarations go, in a compiler that runs none. */
final class Inspector {
  private final List<DeclarationRule> inspections;
  private final Model model;
  private final SortedSet<TypeKey> roots = new TreeSet<>();

  Inspector(List<DeclarationRule> inspections, Model model) {
    this.inspections = inspections;
    this.model = model;
  }

  void note(RoundEnvironment round) {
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
    for (DeclarationRule inspection : inspections) {
      try {
        inspection
            .mistakesIn(type, model)
            .forEach(found -> findings.add(EclipseLocations.fromDetachedParameter(found, type)));
      } catch (RuntimeException | StackOverflowError | AssertionError failure) {
        // Most types here use nothing of Precept, and no-plugin already says that javac must check.
        findings.add(Finding.internal(Severity.WARNING, Location.of(type), failure));
      }
    }
    ElementFilter.typesIn(type.getEnclosedElements()).forEach(member -> inspect(member, findings));
  }
}

package dev.precept.processor.memo;

import com.palantir.javapoet.ClassName;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.diagnostic.Severity;
import dev.precept.processor.generate.GeneratedType;
import dev.precept.processor.generate.Outcome;
import dev.precept.processor.generate.Round;
import dev.precept.processor.generate.Step;
import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.TypeParts;
import dev.precept.processor.permission.RequirementResolver;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.TypeElement;

/** Validates a type's memoized methods, and writes its memoizer. */
public final class MemoStep implements Step {
  @Override
  public Set<String> annotations() {
    return Set.of(MemoAnnotations.MEMOIZED, MemoAnnotations.FINGERPRINT);
  }

  @Override
  public List<ClassName> plannedNames(TypeElement source, Model model) {
    return hasMemoizer(source, model) ? List.of(MemoWriter.nameFor(source, model)) : List.of();
  }

  @Override
  public Outcome process(TypeElement source, Round round) {
    Model model = round.model();
    RequirementResolver resolver = new RequirementResolver(model);
    List<Finding> findings = MemoValidator.in(source, model, resolver.methods());
    if (!hasMemoizer(source, model)) {
      return new Outcome(
          List.of(), findings, round.awaitsAny(TypeParts.ofSupertypes(source), source));
    }
    MemoSpec spec = MemoReader.read(source, model, resolver);
    return new Outcome(
        List.of(new GeneratedType(MemoWriter.write(spec, round), Location.of(source))),
        findings,
        awaitsType(spec, round) || awaitsSize(source) || resolver.annotations().awaitsName(source));
  }

  @Override
  public Severity failureSeverity() {
    return Severity.ERROR;
  }

  private static boolean hasMemoizer(TypeElement source, Model model) {
    return !MemoAnnotations.memoizedIn(source).isEmpty()
        && MemoValidator.isAccessible(source, model);
  }

  private static boolean awaitsType(MemoSpec spec, Round round) {
    return round.awaitsAnyIn(
        spec.type(), spec.operations().stream().map(MemoSpec.Operation::method).toList());
  }

  private static boolean awaitsSize(TypeElement source) {
    return Hierarchy.of(source).stream()
        .flatMap(type -> MemoAnnotations.memoizedIn(type).stream())
        .flatMap(method -> Annotations.find(method, MemoAnnotations.MEMOIZED).stream())
        .anyMatch(Annotations::hasUnresolvedValue);
  }
}

package dev.precept.processor.ordering;

import com.palantir.javapoet.ClassName;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Severity;
import dev.precept.processor.generate.GeneratedType;
import dev.precept.processor.generate.Outcome;
import dev.precept.processor.generate.Round;
import dev.precept.processor.generate.Step;
import dev.precept.processor.model.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.TypeElement;

/** Generates one class for each ordering annotation on a type. */
public final class OrderStep implements Step {
  @Override
  public Set<String> annotations() {
    return OrderDeclaration.ANNOTATIONS;
  }

  @Override
  public List<ClassName> plannedNames(TypeElement source, Model model) {
    return OrderDeclaration.on(source).stream()
        .filter(OrderDeclaration::hasValidName)
        .map(declaration -> declaration.className(model))
        .toList();
  }

  @Override
  public Outcome process(TypeElement source, Round round) {
    List<GeneratedType> types = new ArrayList<>();
    List<Finding> findings = new ArrayList<>();
    boolean provisional = false;
    for (OrderDeclaration declaration : OrderDeclaration.on(source)) {
      OrderReader reader = new OrderReader(declaration, round);
      reader
          .read()
          .map(spec -> new OrderWriter(spec, round.typeNames(source)).write())
          .ifPresent(type -> types.add(new GeneratedType(type, declaration.location())));
      findings.addAll(reader.findings());
      provisional |= reader.isProvisional();
    }
    return new Outcome(types, findings, provisional);
  }

  @Override
  public Severity failureSeverity() {
    return Severity.WARNING;
  }
}

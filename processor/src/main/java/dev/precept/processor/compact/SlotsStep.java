package dev.precept.processor.compact;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeSpec;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.diagnostic.Severity;
import dev.precept.processor.generate.GeneratedType;
import dev.precept.processor.generate.Outcome;
import dev.precept.processor.generate.Round;
import dev.precept.processor.generate.Step;
import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Model;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.TypeElement;

/** Generates {@code <Type>Slots} for each {@code @CompactOptional}. */
public final class SlotsStep implements Step {
  @Override
  public Set<String> annotations() {
    return Set.of(SlotsReader.ANNOTATION);
  }

  @Override
  public List<ClassName> plannedNames(TypeElement source, Model model) {
    return Annotations.has(source, SlotsReader.ANNOTATION)
        ? List.of(ClassName.get(model.packageName(source), SlotsWriter.nameFor(source)))
        : List.of();
  }

  @Override
  public Outcome process(TypeElement source, Round round) {
    Optional<AnnotationMirror> annotation = Annotations.find(source, SlotsReader.ANNOTATION);
    if (annotation.isEmpty()) {
      // It is on a member, which the compiler refuses by itself.
      return new Outcome(List.of(), List.of(), false);
    }
    SlotsReader reader = new SlotsReader(source, annotation.get(), round);
    TypeSpec slots =
        reader
            .read()
            .map(spec -> new SlotsWriter(source, spec, round.typeNames(source)).write())
            .orElseGet(() -> SlotsStubWriter.write(source, round));
    GeneratedType type = GeneratedType.standalone(slots, Location.of(source, annotation.get()));
    return new Outcome(List.of(type), reader.findings(), reader.isProvisional());
  }

  @Override
  public Severity failureSeverity() {
    return Severity.WARNING;
  }
}

package dev.precept.processor;

import com.google.auto.service.AutoService;
import dev.precept.processor.compact.SlotsStep;
import dev.precept.processor.concept.write.ConceptSteps;
import dev.precept.processor.generate.Rounds;
import dev.precept.processor.generate.Step;
import dev.precept.processor.memo.MemoStep;
import dev.precept.processor.ordering.OrderingFeature;
import dev.precept.processor.permission.PermissionFeature;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Validates annotated declarations and generates code from them, in any compiler. */
@AutoService(Processor.class)
@SupportedAnnotationTypes("dev.precept.*")
public final class PreceptProcessor extends AbstractProcessor {
  private @Nullable Rounds rounds;

  static List<Step> steps() {
    return Stream.of(
            OrderingFeature.steps(),
            PermissionFeature.steps(),
            List.<Step>of(new SlotsStep()),
            ConceptSteps.steps(),
            List.<Step>of(new MemoStep()))
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    rounds = new Rounds(environment, steps());
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  // Claiming Precept's own annotations keeps -Xlint:processing from warning about them.
  @Override
  @SuppressWarnings("DoNotClaimAnnotations")
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    Objects.requireNonNull(rounds, "init comes first").run(annotations, round);
    return true;
  }
}

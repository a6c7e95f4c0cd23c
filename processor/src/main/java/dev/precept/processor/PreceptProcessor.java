package dev.precept.processor;

import com.google.auto.service.AutoService;
import dev.precept.processor.compact.SlotsStep;
import dev.precept.processor.concept.use.ConstraintRule;
import dev.precept.processor.concept.write.ConceptStep;
import dev.precept.processor.diagnostic.PluginOptions;
import dev.precept.processor.ecj.EclipseTypes;
import dev.precept.processor.generate.DeclarationRule;
import dev.precept.processor.generate.Rounds;
import dev.precept.processor.generate.Step;
import dev.precept.processor.memo.MemoRule;
import dev.precept.processor.memo.MemoStep;
import dev.precept.processor.ordering.EqualityRule;
import dev.precept.processor.ordering.MixInRule;
import dev.precept.processor.ordering.OrderStep;
import dev.precept.processor.ordering.SortableStep;
import dev.precept.processor.permission.PermissionRule;
import dev.precept.processor.permission.PermissionStep;
import dev.precept.processor.report.Handoff;
import dev.precept.processor.resource.ResourceStep;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Validates annotated declarations and generates code from them, in any compiler. */
@AutoService(Processor.class)
public final class PreceptProcessor extends AbstractProcessor {
  private final OtherProcessors others = new OtherProcessors();
  private @Nullable Rounds rounds;
  private boolean hasPlugin = true;

  static List<Step> steps() {
    return List.of(
        new OrderStep(),
        new SortableStep(),
        new PermissionStep(),
        new ResourceStep(),
        new SlotsStep(),
        new ConceptStep(),
        new MemoStep());
  }

  private static List<DeclarationRule> rules() {
    return List.of(
        new SuppressionRule(),
        new EqualityRule(),
        new MixInRule(),
        new PermissionRule(),
        new ConstraintRule(),
        new MemoRule());
  }

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    Handoff.find(environment.getElementUtils())
        .ifPresent(plugin -> plugin.put(Handoff.FILER, environment.getFiler()));
    hasPlugin = EclipseTypes.modelOf(environment).isJavac();
    // Under javac, code with no annotations gets no round and need not pay for this. Any other
    // compiler must get the no-plugin warning, even if it never gives this processor a round.
    if (!hasPlugin) {
      rounds();
    }
  }

  private Rounds rounds() {
    if (rounds == null) {
      rounds = new Rounds(processingEnv, steps(), rules());
    }
    return rounds;
  }

  /** Where no plugin runs, code with none of Precept's annotations needs inspecting too. */
  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of(hasPlugin ? "dev.precept.*" : "*");
  }

  /** javac gives the options to the plugin, and warns if they are given here instead. */
  @Override
  public Set<String> getSupportedOptions() {
    return hasPlugin ? Set.of() : Set.of(PluginOptions.PROCESSOR_OPTION);
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  // Without the plugin a claim would be for "*", and would switch other processors off.
  @Override
  @SuppressWarnings("DoNotClaimAnnotations")
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    rounds().run(annotations, round);
    return hasPlugin && others.allowClaim(round);
  }
}

package dev.precept.processor.report;

import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.PluginOptions;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The steps that every finding takes: suppression, severity, baseline, listener. */
public final class FindingRoute {
  private final PluginOptions options;
  private final BaselineFilter baseline;

  /**
   * @param source a file of the compilation, above which to look for the baseline
   */
  public FindingRoute(PluginOptions options, @Nullable Path source) {
    this.options = options;
    this.baseline = new BaselineFilter(options, source);
  }

  /** Mistakes in the options and the baseline. They skip the route, since they set it up. */
  public List<Finding> mistakes() {
    return Stream.concat(options.mistakes().stream(), baseline.mistakes().stream()).toList();
  }

  /** Call this once for each finding, since the baseline counts them. */
  public void send(Finding finding, FindingContext context, Consumer<Finding> listener) {
    configured(finding, context)
        .filter(kept -> !baseline.accepts(kept.code(), context.members()))
        .ifPresent(listener);
  }

  /** Whether the finding would get as far as the baseline. */
  public boolean isEnabled(Finding finding, FindingContext context) {
    return configured(finding, context).isPresent();
  }

  /**
   * Says that all findings of the class are sent, so {@code write-baseline=} can renew its lines.
   */
  public void checked(String topLevelClass) {
    baseline.checked(topLevelClass);
  }

  /** Call this when the compilation ends. Returns the failure to write a baseline, if any. */
  public Optional<Finding> finish() {
    return finish(EnumSet.allOf(Code.class));
  }

  /**
   * The same after a run that looks for only some codes, which keeps the baseline's other lines.
   */
  public Optional<Finding> finish(Set<Code> checkedCodes) {
    return baseline.finish(checkedCodes);
  }

  private Optional<Finding> configured(Finding finding, FindingContext context) {
    return Suppression.silences(context.suppressed(), finding)
        ? Optional.empty()
        : options.severities().apply(finding);
  }
}

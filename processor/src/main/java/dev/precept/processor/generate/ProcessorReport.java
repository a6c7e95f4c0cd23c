package dev.precept.processor.generate;

import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.diagnostic.PluginOptions;
import dev.precept.processor.ecj.EclipseLocations;
import dev.precept.processor.model.Model;
import dev.precept.processor.report.FindingContext;
import dev.precept.processor.report.FindingRoute;
import dev.precept.processor.report.Handoff;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;

/**
 * Gets the processor's findings to the route: the plugin's if there is one, and otherwise a route
 * of its own, which takes its options from {@code -Aprecept=}.
 */
final class ProcessorReport {
  private final ProcessingEnvironment environment;
  private final Model model;
  private final FindingRoute route;
  private final List<Finding> unprinted = new ArrayList<>();
  private final Set<List<Object>> seen = new HashSet<>();

  ProcessorReport(ProcessingEnvironment environment, Model model) {
    this.environment = environment;
    this.model = model;
    String given = environment.getOptions().get(PluginOptions.PROCESSOR_OPTION);
    List<String> words =
        model.isJavac() || given == null || given.isBlank()
            ? List.of()
            : List.of(given.strip().split("\\s+", -1));
    // Bodies go unchecked here, so a baseline written now would lose their lines.
    this.route = new FindingRoute(new PluginOptions(PluginOptions.readOnly(words)), null);
  }

  /** Reports what is wrong with the set-up at once, since the compiler may start no round. */
  void checkSetUp() {
    route.mistakes().forEach(this::print);
    if (!model.isJavac()) {
      send(
          Code.NO_PLUGIN
              .at(Location.COMPILATION, "call sites and method bodies were not checked")
              .because("this compiler runs Precept's processor, but only javac runs its plugin")
              .fix("also build with javac, at least in CI"),
          this::print);
    }
  }

  void add(Finding finding) {
    if (Handoff.find(model.elements()).filter(plugin -> plugin.pass(finding)).isEmpty()) {
      send(finding, unprinted::add);
    }
  }

  void print() {
    for (Finding finding : unprinted) {
      print(model.isJavac() ? finding : EclipseLocations.toKnownLine(finding));
    }
  }

  private void send(Finding finding, Consumer<Finding> listener) {
    // A step and a rule may find the same mistake.
    if (seen.add(List.of(finding.message(), finding.site()))) {
      route.send(finding, FindingContext.of(finding.site(), model), listener);
    }
  }

  private void print(Finding finding) {
    Messager messager = environment.getMessager();
    if (!(finding.site() instanceof Location.Declaration site)) {
      messager.printMessage(finding.severity().kind(), finding.message());
    } else if (site.annotation() == null) {
      messager.printMessage(finding.severity().kind(), finding.message(), site.element());
    } else {
      messager.printMessage(
          finding.severity().kind(), finding.message(), site.element(), site.annotation());
    }
  }
}

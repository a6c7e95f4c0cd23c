package dev.precept.processor.generate;
import dev.precept.processor.ecj.EclipseLocations;

import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.report.Handoff;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.report.Suppression;
import dev.precept.processor.model.Model;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;

/** Gets the processor's findings to the user: through the plugin if there is one, else directly. */
final class ProcessorReport {
  private final ProcessingEnvironment environment;
  private final Model model;
  private final List<Finding> unprinted = new ArrayList<>();

  ProcessorReport(ProcessingEnvironment environment, Model model) {
    this.environment = environment;
    this.model = model;
  }

  void warnUnlessJavac() {
    if (!model.isJavac()) {
      print(
          Code.NO_PLUGIN
              .warning(Location.COMPILATION, "call sites and method bodies were not checked")
              .because("this compiler runs Precept's processor, but only javac runs its plugin")
              .fix("also build with javac, at least in CI"));
    }
  }

  void add(Finding finding) {
    if (finding.site() instanceof Location.Declaration site
        && Suppression.silences(site.element(), finding)) {
      return;
    }
    Optional<Handoff.Receiver> plugin = Handoff.receiver(environment.getElementUtils());
    if (plugin.isEmpty() || !plugin.get().printLater(finding)) {
      unprinted.add(finding);
    }
  }

  void print() {
    // A step and an inspection may find the same mistake.
    Set<List<Object>> seen = new HashSet<>();
    for (Finding finding : unprinted) {
      if (seen.add(List.of(finding.message(), finding.site()))) {
        print(model.isJavac() ? finding : EclipseLocations.toKnownLine(finding));
      }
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

package dev.precept.cli;

import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Severity;
import dev.precept.processor.search.Searched;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What {@code precept check} has to say.
 *
 * @param findings those that no suppression or baseline took, in the order of their places
 * @param accepted how many a suppression or the baseline took
 * @param missing the internal names of classes that are not on the class path
 */
record Report(
    int classes,
    List<Outcome> searches,
    List<Item> findings,
    int accepted,
    Map<String, String> skipped,
    Set<String> missing) {
  /** One finding. */
  record Item(Finding finding, Site site, Outcome outcome) {}

  long count(Severity severity) {
    return findings.stream().filter(item -> item.finding.severity() == severity).count();
  }

  long count(Searched.Kind kind) {
    return searches.stream().filter(outcome -> outcome.kind() == kind).count();
  }
}

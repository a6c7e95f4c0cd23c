package dev.precept.cli;

import dev.precept.cli.reproducer.Reproducer;
import dev.precept.processor.classfile.ClassFileSearch;
import dev.precept.processor.classfile.SourcePlace;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.search.Searched;
import java.util.Optional;
import java.util.function.Function;

/**
 * What came of one search. It holds nothing of the interpreter's, so that each batch's memory is
 * freed.
 *
 * @param result a few words for {@code --stats}
 */
record Outcome(
    Searched.Kind kind,
    String subject,
    SourcePlace place,
    String result,
    Optional<Finding> finding,
    Optional<Reproducer> reproducer) {
  static Outcome of(ClassFileSearch.Result found, Function<Searched, Reproducer> reproducers) {
    Searched searched = found.searched();
    String result =
        searched.finding().isPresent()
            ? "refuted"
            : searched.result().counterexample().isPresent()
                ? "refuted, by a fault that is reported elsewhere"
                : searched.result().obstacle().map("given up at "::concat).orElse("nothing found");
    return new Outcome(
        searched.kind(),
        searched.subject(),
        found.place(),
        result,
        searched.finding().map(finding -> finding.at(Location.COMPILATION)),
        searched.finding().map(unused -> reproducers.apply(searched)));
  }
}

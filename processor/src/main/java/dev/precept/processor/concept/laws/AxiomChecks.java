package dev.precept.processor.concept.laws;

import dev.precept.processor.concept.Concepts;
import dev.precept.processor.concept.use.ConceptUse;
import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Severity;
import dev.precept.processor.scan.Check;
import dev.precept.processor.scan.TreeLocation;
import dev.precept.processor.search.plugin.CompiledProgram;
import dev.precept.processor.search.plugin.SearchCheck;
import dev.precept.processor.search.plugin.Searches;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * This package's checks, for one compilation. Only the plugin may load this class, which needs
 * javac.
 */
public final class AxiomChecks {
  private final Concepts concepts;
  private final Set<String> searched = new HashSet<>();

  public AxiomChecks(Concepts concepts) {
    this.concepts = concepts;
  }

  public Searches searches() {
    return new Searches(this::checks, List.of(), List.of(Code.CONCEPT_LAW));
  }

  /**
   * Searches the uses that only attribution reveals, where the concept and the generic code are
   * both in libraries. To find those early, every class of every build would have to be attributed
   * early.
   *
   * @param program gives the program as it is when a class has been analysed
   */
  public ConceptUse.Listener lateUses(Supplier<CompiledProgram> program) {
    return (use, scan) -> {
      if (!use.concept().axioms().isEmpty()) {
        try {
          UseCheck.search(
              use,
              scan,
              scan.once(
                  AxiomSearches.class, () -> new AxiomSearches(program.get(), concepts, searched)));
        } catch (RuntimeException | StackOverflowError | AssertionError failure) {
          // The check that calls this would make it an error, and a search must not stop a build.
          Finding.ofCrash(Severity.WARNING, new TreeLocation(use.place()), failure)
              .forEach(scan::report);
        }
      }
    };
  }

  private List<SearchCheck> checks(CompiledProgram program) {
    AxiomSearches searches = new AxiomSearches(program, concepts, searched);
    Declarations declarations = new Declarations(program, concepts);
    List<SearchCheck> checks = new ArrayList<>(List.of(new ClaimCheck(searches, declarations)));
    for (Check finder :
        searches.constraints().useFinders((use, scan) -> UseCheck.search(use, scan, searches))) {
      checks.add(new UseCheck(finder, declarations));
    }
    return checks;
  }
}

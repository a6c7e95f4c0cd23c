package dev.precept.processor.concept.laws;

import dev.precept.processor.concept.Concepts;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.interpreter.code.ClassDef;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.search.CodeLocation;
import dev.precept.processor.search.SearchResult;
import dev.precept.processor.search.Searched;
import dev.precept.processor.search.plugin.CompiledProgram;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/**
 * Searches the axioms that class files claim. A class file does not keep the type arguments of a
 * call, so a type that is only passed to generic code is not searched.
 */
public final class ClassFileAxioms {
  private final AxiomSearches searches;

  /** The program must not have searched anything yet. */
  public ClassFileAxioms(CompiledProgram program) {
    this.searches =
        new AxiomSearches(program, new Concepts(program.context().model()), new HashSet<>());
  }

  public List<Searched> in(TypeElement type) {
    CompiledProgram program = searches.program();
    ClassDef definition = program.classOf(type).orElseThrow().definition();
    List<Searched> searched = new ArrayList<>();
    ClaimedAxioms.Listener collector =
        new ClaimedAxioms.Listener() {
          @Override
          public boolean wants(ExecutableElement customization) {
            return true;
          }

          @Override
          public void searched(
              Location.Declaration at, ExecutableElement axiom, Optional<Refutation> refutation) {
            MethodDef method =
                at.element() instanceof ExecutableElement member
                    ? program.methodOf(member).orElse(null)
                    : null;
            CodeLocation location = new CodeLocation(definition, method, 0);
            searched.add(
                new Searched(
                    Searched.Kind.AXIOM,
                    "the axiom " + axiom.getSimpleName(),
                    location,
                    new SearchResult(
                        refutation.map(found -> found.failure().example()), Optional.empty(), 0),
                    refutation.map(found -> found.at(location)),
                    refutation.map(Refutation::replay)));
          }
        };
    new ClaimedAxioms(searches, collector).search(type);
    return searched;
  }
}

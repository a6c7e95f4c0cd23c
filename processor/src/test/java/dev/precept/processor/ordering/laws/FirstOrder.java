package dev.precept.processor.ordering.laws;

import dev.precept.processor.scan.Paths;
import dev.precept.processor.search.SearchResult;
import dev.precept.processor.search.plugin.CompiledProgram;
import dev.precept.processor.testing.Analysed;
import java.util.List;
import java.util.Optional;

/** The first {@code compareTo} of a source file's first class, ready to be searched. */
record FirstOrder(ComparatorSite site, CompiledProgram program) {
  static FirstOrder in(String source) {
    Analysed analysed = Analysed.of(source);
    CompiledProgram program =
        CompiledProgram.of(
            analysed.javac(), Optional.empty(), List.of(analysed.root().getCompilationUnit()));
    ComparatorSite site =
        Paths.children(analysed.root()).stream()
            .flatMap(member -> ComparatorSite.at(member, analysed.javac()).stream())
            .findFirst()
            .orElseThrow();
    return new FirstOrder(site, program);
  }

  SearchResult search() {
    return new OrderSearches(program).on(site);
  }

  boolean isPlain() {
    return PlainOrder.isAt(site, program.context());
  }
}

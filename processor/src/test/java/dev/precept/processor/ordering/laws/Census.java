package dev.precept.processor.ordering.laws;

import dev.precept.processor.search.Counterexample;
import dev.precept.processor.search.SearchResult;
import dev.precept.processor.testing.Outcomes;
import dev.precept.processor.testing.SourceTree;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Prints the search's result for each order in a library, and runs each counterexample on the real
 * jar. The arguments are the directory of its sources, and a class path that has its jar.
 */
public final class Census {
  private Census() {}

  public static void main(String[] arguments) throws IOException {
    SourceTree library = SourceTree.analyse(Path.of(arguments[0]), arguments[1]);
    // A library looks for its services there.
    Thread.currentThread().setContextClassLoader(library.real().loader());
    of(library).forEach(System.out::println);
  }

  static List<String> of(SourceTree library) {
    OrderSearches searches = new OrderSearches(library.program());
    List<String> lines = new ArrayList<>();
    library.forEach(
        path ->
            ComparatorSite.at(path, library.program().context())
                .ifPresent(
                    site ->
                        lines.add(
                            library.placeOf(site.code())
                                + "\t"
                                + outcome(site, searches, library))));
    return lines;
  }

  private static String outcome(ComparatorSite site, OrderSearches searches, SourceTree library) {
    if (site.hasBody() && PlainOrder.isAt(site, library.program().context())) {
      return "0\tplain";
    }
    SearchResult result = searches.on(site);
    Counterexample example = result.counterexample().orElse(null);
    if (example != null && searches.blamesAnother(example, site)) {
      return result.steps() + "\treported at another order";
    }
    return Outcomes.of(
        result, () -> new RealOrder(site, library.program(), library.real()).confirms(example));
  }
}

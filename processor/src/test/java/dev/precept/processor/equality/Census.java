package dev.precept.processor.equality;

import dev.precept.processor.search.Counterexample;
import dev.precept.processor.search.SearchResult;
import dev.precept.processor.search.plugin.CompiledProgram;
import dev.precept.processor.testing.Outcomes;
import dev.precept.processor.testing.RealObjects;
import dev.precept.processor.testing.SourceTree;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.TypeElement;

/**
 * Prints the search's result for each {@code equals} in a library, and runs each counterexample on
 * the real jar. The arguments are the directory of its sources, and a class path that has its jar.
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
    CompiledProgram program = library.program();
    EqualitySearches searches = new EqualitySearches(program.searcher());
    EqualityLawCheck check = new EqualityLawCheck(program, type -> false);
    List<String> lines = new ArrayList<>();
    library.forEach(
        path -> {
          if (check.mayApplyTo(path.getLeaf())
              && program.context().trees().getElement(path) instanceof TypeElement type) {
            program
                .classOf(type)
                .flatMap(EqualityMethods::of)
                .ifPresent(
                    methods ->
                        lines.add(
                            library.placeOf(path) + "\t" + outcome(methods, searches, library)));
          }
        });
    return lines;
  }

  private static String outcome(
      EqualityMethods methods, EqualitySearches searches, SourceTree library) {
    SearchResult result = searches.on(methods);
    if (result.steps() == 0) {
      return "0\tplain";
    }
    return Outcomes.of(
        result, () -> confirms(result.counterexample().orElseThrow(), library.real()));
  }

  private static boolean confirms(Counterexample example, RealObjects real)
      throws ReflectiveOperationException {
    List<Object> objects = real.all(example.constructions());
    Object a = objects.get(0);
    Object b = objects.get(Math.min(1, objects.size() - 1));
    return objects.size() < 3
        ? example.law().isBrokenBy(result(a, b), result(b, a), 0, false)
        : example
            .law()
            .isBrokenBy(result(a, b), result(b, objects.get(2)), result(a, objects.get(2)), false);
  }

  private static int result(Object a, Object b) {
    try {
      if (a == null || !a.equals(b)) {
        return 0;
      }
    } catch (ClassCastException | NullPointerException | IllegalArgumentException refused) {
      return EqualityLaw.THROWS;
    }
    try {
      return EqualityLaw.EQUAL
          | (b != null && a.hashCode() != b.hashCode() ? EqualityLaw.OTHER_HASH : 0);
    } catch (RuntimeException noHash) {
      return EqualityLaw.EQUAL;
    }
  }
}

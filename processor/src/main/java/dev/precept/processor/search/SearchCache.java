package dev.precept.processor.search;

import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import dev.precept.processor.interpreter.CodeRepository;
import dev.precept.processor.scan.CheckContext;
import dev.precept.processor.scan.ClassScan;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The cache on the orderings of one top-level class, each searched for once. */
final class SearchCache {
  private static final SearchResult PENDING =
      new SearchResult(Optional.empty(), Optional.empty(), 0);

  final CodeRepository source;
  private final Map<Tree, SearchResult> byCode = new HashMap<>();

  private SearchCache(CodeRepository source) {
    this.source = source;
  }

  static SearchCache of(ClassScan scan, CheckContext javac) {
    return scan.once(
        SearchCache.class, () -> new SearchCache(new CodeRepository(scan.root(), javac)));
  }

  SearchResult on(ComparatorSite ordering) {
    SearchResult verdict = byCode.get(ordering.code().getLeaf());
    if (verdict == null) {
      byCode.put(ordering.code().getLeaf(), PENDING);
      verdict = Search.run(ordering.property(), source);
      byCode.put(ordering.code().getLeaf(), verdict);
    }
    return verdict;
  }

  /** Whether the counterexample ran through another ordering that is broken in its own right. */
  boolean blamesAnother(Counterexample example, ComparatorSite ordering) {
    return example.entered().stream()
        .filter(code -> !code.getLeaf().equals(ordering.code().getLeaf()))
        .filter(
            code ->
                code.getLeaf() instanceof MethodTree
                    || code.getLeaf() instanceof LambdaExpressionTree)
        .flatMap(code -> ComparatorSite.at(code, source).stream())
        .anyMatch(
            other ->
                on(other)
                    .counterexample()
                    .filter(
                        own ->
                            own.entered().stream()
                                .noneMatch(c -> c.getLeaf().equals(ordering.code().getLeaf())))
                    .isPresent());
  }
}

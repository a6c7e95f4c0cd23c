package dev.precept.processor.search;

import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import dev.precept.processor.interpreter.Source;
import dev.precept.processor.scan.ClassScan;
import dev.precept.processor.scan.Javac;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The verdicts on the orderings of one top-level class, each searched for once. */
final class Verdicts {
  private static final Verdict PENDING = new Verdict(Optional.empty(), Optional.empty(), 0);

  final Source source;
  private final Map<Tree, Verdict> byCode = new HashMap<>();

  private Verdicts(Source source) {
    this.source = source;
  }

  static Verdicts of(ClassScan scan, Javac javac) {
    return scan.once(Verdicts.class, () -> new Verdicts(new Source(scan.root(), javac)));
  }

  Verdict on(Ordering ordering) {
    Verdict verdict = byCode.get(ordering.code().getLeaf());
    if (verdict == null) {
      byCode.put(ordering.code().getLeaf(), PENDING);
      verdict = Search.run(ordering.question(), source);
      byCode.put(ordering.code().getLeaf(), verdict);
    }
    return verdict;
  }

  /** Whether the counterexample ran through another ordering that is broken in its own right. */
  boolean blamesAnother(Counterexample example, Ordering ordering) {
    return example.entered().stream()
        .filter(code -> !code.getLeaf().equals(ordering.code().getLeaf()))
        .filter(
            code ->
                code.getLeaf() instanceof MethodTree
                    || code.getLeaf() instanceof LambdaExpressionTree)
        .flatMap(code -> Ordering.at(code, source).stream())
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

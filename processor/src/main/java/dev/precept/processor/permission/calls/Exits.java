package dev.precept.processor.permission.calls;

import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javax.lang.model.element.Name;
import org.jspecify.annotations.Nullable;

/** The jumps and exceptions of one body that are on their way to where they land. */
final class Exits {
  private record Jump(Tree target, boolean continues, Branches carried) {}

  /** The facts at the end of some code, and at the points where it may throw all but a denial. */
  record Attempt(Facts completed, Optional<Facts> thrown) {}

  private final List<Jump> pending = new ArrayList<>();
  private @Nullable Facts thrown;

  static boolean isLoop(Tree tree) {
    return switch (tree.getKind()) {
      case WHILE_LOOP, DO_WHILE_LOOP, FOR_LOOP, ENHANCED_FOR_LOOP -> true;
      default -> false;
    };
  }

  void addBreak(TreePath jump, @Nullable Name label, Facts facts) {
    Predicate<Tree> isTarget =
        label == null
            ? tree -> isLoop(tree) || tree instanceof SwitchTree
            : tree -> hasLabel(tree, label);
    enclosing(jump, isTarget).ifPresent(target -> add(target, false, Branches.of(facts)));
  }

  void addContinue(TreePath jump, @Nullable Name label, Facts facts) {
    enclosing(jump, label == null ? Exits::isLoop : tree -> hasLabel(tree, label))
        .ifPresent(target -> add(loopOf(target), true, Branches.of(facts)));
  }

  void addYield(TreePath jump, Branches value) {
    enclosing(jump, tree -> tree instanceof SwitchExpressionTree)
        .ifPresent(target -> add(target, false, value));
  }

  /** Joins {@code normal} with each break or yield that leaves {@code target}. */
  Branches leave(Tree target, Branches normal) {
    return land(target, false, normal);
  }

  Facts leave(Tree target, Facts normal) {
    return leave(target, Branches.of(normal)).joined();
  }

  /** Joins the end of a loop's body with each of the loop's continues. */
  Facts repeat(Tree loop, Facts endOfBody) {
    return land(loop, true, Branches.of(endOfBody)).joined();
  }

  /** A mark for {@link #passThroughFinally}. */
  int mark() {
    return pending.size();
  }

  /** Adds what a finally block establishes to the jumps that were made between two marks. */
  void passThroughFinally(int from, int to, Facts afterFinally) {
    pending
        .subList(from, to)
        .replaceAll(jump -> new Jump(jump.target, jump.continues, jump.carried.and(afterFinally)));
  }

  void mayThrow(Facts facts) {
    thrown = thrown == null ? facts : thrown.or(facts);
  }

  /** Follows a try block. What it throws may also reach any try around it. */
  Attempt attempt(Supplier<Facts> block) {
    Facts outer = thrown;
    thrown = null;
    Facts completed = block.get();
    Attempt attempt = new Attempt(completed, Optional.ofNullable(thrown));
    if (outer != null) {
      mayThrow(outer);
    }
    return attempt;
  }

  private void add(Tree target, boolean continues, Branches carried) {
    pending.add(new Jump(target, continues, carried));
  }

  private Branches land(Tree target, boolean continues, Branches normal) {
    Predicate<Jump> lands = jump -> jump.target.equals(target) && jump.continues == continues;
    Branches joined =
        pending.stream().filter(lands).map(Jump::carried).reduce(normal, Branches::or);
    pending.removeIf(lands);
    return joined;
  }

  private static Optional<Tree> enclosing(TreePath jump, Predicate<Tree> isTarget) {
    for (Tree tree : jump) {
      if (isTarget.test(tree)) {
        return Optional.of(tree);
      }
    }
    return Optional.empty();
  }

  private static boolean hasLabel(Tree tree, Name label) {
    return tree instanceof LabeledStatementTree labelled && labelled.getLabel().equals(label);
  }

  private static Tree loopOf(Tree target) {
    return target instanceof LabeledStatementTree labelled ? labelled.getStatement() : target;
  }
}

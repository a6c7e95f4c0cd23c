package dev.precept.processor.permission.calls;

import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import javax.lang.model.element.Name;
import org.jspecify.annotations.Nullable;

/**
 * The breaks, continues and yields whose target the analysis has not yet reached, with the state at
 * each.
 */
final class Jumps<S> {
  private record Target(Tree tree, boolean continues) {}

  private final BinaryOperator<S> join;
  private final List<S> carried = new ArrayList<>();
  private final Map<Target, List<Integer>> pending = new HashMap<>();

  Jumps(BinaryOperator<S> join) {
    this.join = join;
  }

  void addBreak(TreePath jump, @Nullable Name label, S state) {
    Predicate<Tree> isTarget =
        label == null
            ? tree -> isLoop(tree) || tree instanceof SwitchTree
            : tree -> hasLabel(tree, label);
    enclosing(jump, isTarget).ifPresent(target -> add(new Target(target, false), state));
  }

  void addContinue(TreePath jump, @Nullable Name label, S state) {
    enclosing(jump, label == null ? Jumps::isLoop : tree -> hasLabel(tree, label))
        .ifPresent(target -> add(new Target(loopOf(target), true), state));
  }

  void addYield(TreePath jump, S state) {
    enclosing(jump, tree -> tree instanceof SwitchExpressionTree)
        .ifPresent(target -> add(new Target(target, false), state));
  }

  /** Joins {@code normal} with each break or yield that leaves {@code target}. */
  S leave(Tree target, S normal) {
    return land(new Target(target, false), normal);
  }

  /** Joins the end of a loop's body with each of the loop's continues. */
  S repeat(Tree loop, S endOfBody) {
    return land(new Target(loop, true), endOfBody);
  }

  /** A mark for {@link #passThroughFinally}. */
  int mark() {
    return carried.size();
  }

  /** Applies a finally block to the jumps that were made between two marks. */
  void passThroughFinally(int from, int to, UnaryOperator<S> block) {
    carried.subList(from, to).replaceAll(block);
  }

  private void add(Target target, S state) {
    pending.computeIfAbsent(target, key -> new ArrayList<>()).add(carried.size());
    carried.add(state);
  }

  private S land(Target target, S normal) {
    List<Integer> landing = pending.remove(target);
    return landing == null ? normal : landing.stream().map(carried::get).reduce(normal, join);
  }

  private static Optional<Tree> enclosing(TreePath jump, Predicate<Tree> isTarget) {
    for (Tree tree : jump) {
      if (isTarget.test(tree)) {
        return Optional.of(tree);
      }
    }
    return Optional.empty();
  }

  private static boolean isLoop(Tree tree) {
    return switch (tree.getKind()) {
      case WHILE_LOOP, DO_WHILE_LOOP, FOR_LOOP, ENHANCED_FOR_LOOP -> true;
      default -> false;
    };
  }

  private static boolean hasLabel(Tree tree, Name label) {
    return tree instanceof LabeledStatementTree labelled && labelled.getLabel().equals(label);
  }

  private static Tree loopOf(Tree target) {
    return target instanceof LabeledStatementTree labelled ? labelled.getStatement() : target;
  }
}

package dev.precept.processor.permission.calls;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.Optional;
import java.util.function.Supplier;
import javax.lang.model.element.Name;
import org.jspecify.annotations.Nullable;

/** Carries the stores of one body from its jumps and exceptions to their targets. */
final class AbruptExits {
  /**
   * The store at the end of a try block, and the join of those where it may throw anything other
   * than a denial.
   */
  record Attempt(PermissionStore completed, Optional<PermissionStore> thrown) {}

  private final Jumps<ConditionalStore> jumps = new Jumps<>(ConditionalStore::or);
  private @Nullable PermissionStore thrown;

  void addBreak(TreePath jump, @Nullable Name label, PermissionStore store) {
    jumps.addBreak(jump, label, ConditionalStore.of(store));
  }

  void addContinue(TreePath jump, @Nullable Name label, PermissionStore store) {
    jumps.addContinue(jump, label, ConditionalStore.of(store));
  }

  void addYield(TreePath jump, ConditionalStore value) {
    jumps.addYield(jump, value);
  }

  ConditionalStore leave(Tree target, ConditionalStore normal) {
    return jumps.leave(target, normal);
  }

  PermissionStore leave(Tree target, PermissionStore normal) {
    return leave(target, ConditionalStore.of(normal)).joined();
  }

  PermissionStore repeat(Tree loop, PermissionStore endOfBody) {
    return jumps.repeat(loop, ConditionalStore.of(endOfBody)).joined();
  }

  /** A mark for {@link #passThroughFinally}. */
  int mark() {
    return jumps.mark();
  }

  /** Adds what a finally block establishes to the jumps that were made between two marks. */
  void passThroughFinally(int from, int to, PermissionStore afterFinally) {
    jumps.passThroughFinally(from, to, carried -> carried.and(afterFinally));
  }

  void mayThrow(PermissionStore store) {
    thrown = thrown == null ? store : thrown.or(store);
  }

  /** Follows a try block. What it throws may also reach any try around it. */
  Attempt attempt(Supplier<PermissionStore> block) {
    PermissionStore outer = thrown;
    thrown = null;
    PermissionStore completed = block.get();
    Attempt attempt = new Attempt(completed, Optional.ofNullable(thrown));
    if (outer != null) {
      mayThrow(outer);
    }
    return attempt;
  }
}

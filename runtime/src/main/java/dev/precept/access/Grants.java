package dev.precept.access;

import dev.precept.access.Reason.Rule;
import dev.precept.access.RoleGraph.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What one policy grants to one set of roles and claims. Subjects with the same set share it,
 * unless they have permissions or a limit of their own.
 */
final class Grants {
  final Policy policy;

  private final RoleGraph graph;
  private final List<Node> held;
  private final BitSet reached;
  private final BitSet granted;

  // Sorted, and none starts with another, so only the one just before a name can cover it.
  private final String[] prefixes;
  private final Set<String> own;
  private final @Nullable Set<String> limit;

  // By checkpoint index. Races are harmless: a lost or unseen mark is worked out again.
  private boolean[] passed = {};

  Grants(Policy policy, RoleGraph graph, List<Node> held) {
    this.policy = policy;
    this.graph = graph;
    this.held = held;
    this.reached = new BitSet();
    this.granted = new BitSet();
    this.own = Set.of();
    this.limit = null;
    TreeSet<String> wildcards = new TreeSet<>();
    for (Node start : held) {
      for (Node node : reach(start, reached)) {
        for (int id : node.grants) {
          granted.set(id);
          String prefix = Names.prefixOf(graph.grant(id));
          if (prefix != null) {
            wildcards.add(prefix);
          }
        }
      }
    }
    List<String> widest = new ArrayList<>();
    for (String prefix : wildcards) {
      if (widest.isEmpty() || !prefix.startsWith(widest.get(widest.size() - 1))) {
        widest.add(prefix);
      }
    }
    this.prefixes = widest.toArray(new String[0]);
  }

  private Grants(Grants shared, Set<String> own, @Nullable Set<String> limit) {
    this.policy = shared.policy;
    this.graph = shared.graph;
    this.held = shared.held;
    this.reached = shared.reached;
    this.granted = shared.granted;
    this.prefixes = shared.prefixes;
    this.own = own;
    this.limit = limit;
  }

  /** These grants for a subject with permissions of its own, and with a limit unless it is null. */
  Grants with(Set<String> own, @Nullable Set<String> limit) {
    return own.isEmpty() && limit == null ? this : new Grants(this, own, limit);
  }

  boolean isBeyondLimit(String permission) {
    return limit != null && !limit.contains(permission);
  }

  /**
   * The node and the roles that it inherits, nearest first. Skips those in {@code seen}, and adds
   * the rest to it.
   */
  private static List<Node> reach(Node start, BitSet seen) {
    List<Node> found = new ArrayList<>();
    Deque<Node> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty()) {
      Node node = pending.remove();
      if (!seen.get(node.id)) {
        seen.set(node.id);
        found.add(node);
        pending.addAll(node.parents);
      }
    }
    return found;
  }

  boolean has(String permission) {
    int id = graph.idOfPermission(permission);
    if ((id >= 0 && granted.get(id)) || own.contains(permission)) {
      return true;
    }
    int before = -Arrays.binarySearch(prefixes, permission) - 2;
    return before >= 0 && Names.isBelow(prefixes[before], permission);
  }

  Reason decide(String permission) {
    return has(permission) ? Rule.GRANTED : Rule.NOT_GRANTED;
  }

  boolean reaches(String role) {
    Node node = graph.role(role);
    return node != null && reached.get(node.id);
  }

  boolean hasPassed(int checkpoint) {
    boolean[] marks = passed;
    return checkpoint < marks.length && marks[checkpoint];
  }

  void markPassed(int checkpoint) {
    boolean[] marks = passed;
    if (checkpoint >= marks.length) {
      marks = Arrays.copyOf(marks, Math.max(checkpoint + 1, 2 * marks.length));
      passed = marks;
    }
    marks[checkpoint] = true;
  }

  /** Names the role or claim that grants a permission which {@link #has} accepts. */
  String origin(String permission) {
    if (own.contains(permission)) {
      return "the subject signed in with that permission";
    }
    BitSet seen = new BitSet();
    for (Node start : held) {
      for (Node node : reach(start, seen)) {
        for (int id : node.grants) {
          if (Names.covers(graph.grant(id), permission)) {
            String through = node.id == start.id ? "" : ", which " + start.principal + " inherits,";
            return node.principal + through + " grants " + Names.quote(graph.grant(id));
          }
        }
      }
    }
    throw new AssertionError("nothing grants " + Names.quote(permission));
  }
}

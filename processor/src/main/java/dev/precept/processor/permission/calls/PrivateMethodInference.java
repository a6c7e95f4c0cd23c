package dev.precept.processor.permission.calls;

import com.sun.source.util.TreePath;
import dev.precept.processor.permission.EntryPoints;
import dev.precept.processor.permission.calls.ClassFlow.Point;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;

/**
 * Infers the permissions that each private method starts with, which are those common to all its
 * callers, by iterating to a fixed point. An empty {@code Optional} stands for all permissions, as
 * in privileged code.
 */
final class PrivateMethodInference {
  private record Edge(Point point, Call call) {}

  private final ClassFlow flow;
  private final EntryPoints entryPoints;
  private final List<Edge> edges = new ArrayList<>();
  private final Map<ExecutableElement, List<Edge>> edgesOutOf = new HashMap<>();
  private final Map<ExecutableElement, List<Edge>> edgesInto = new HashMap<>();
  private final Set<ExecutableElement> reached = new HashSet<>();
  private final Map<ExecutableElement, HeldPermissions> entryPermissions = new HashMap<>();

  PrivateMethodInference(ClassFlow flow, CallFinder calls) {
    this.entryPoints = calls.entryPoints();
    this.flow = flow;
    for (Point point : flow.points()) {
      calls.at(point.path()).stream()
          .filter(call -> call.method().getModifiers().contains(Modifier.PRIVATE))
          .forEach(call -> add(new Edge(point, call)));
    }
    propagate(this::reaches);
    propagate(this::weakens);
  }

  EntryPoints entryPoints() {
    return entryPoints;
  }

  ClassFlow flow() {
    return flow;
  }

  Optional<HeldPermissions> at(TreePath site) {
    return at(flow.pointAt(site));
  }

  /** A call to the private method whose permissions do not satisfy {@code enough}. */
  Optional<TreePath> callerWithout(
      ExecutableElement privateMethod, Predicate<HeldPermissions> enough) {
    return edgesInto.getOrDefault(privateMethod, List.of()).stream()
        .filter(edge -> !edge.point.enclosing().privateMethods().contains(privateMethod))
        .filter(edge -> passedBy(edge).filter(enough.negate()).isPresent())
        .map(edge -> edge.point.path())
        .findFirst();
  }

  boolean isReached(ExecutableElement privateMethod) {
    return reached.contains(privateMethod);
  }

  private void add(Edge edge) {
    edges.add(edge);
    edgesInto.computeIfAbsent(edge.call.method(), unused -> new ArrayList<>()).add(edge);
    for (ExecutableElement privateMethod : edge.point.enclosing().privateMethods()) {
      edgesOutOf.computeIfAbsent(privateMethod, unused -> new ArrayList<>()).add(edge);
    }
  }

  /** Visits each edge, and again those out of a method after visits have changed that method. */
  private void propagate(Predicate<Edge> changesCallee) {
    Set<ExecutableElement> changed = new LinkedHashSet<>();
    List<Edge> due = edges;
    while (true) {
      for (Edge edge : due) {
        if (changesCallee.test(edge)) {
          changed.add(edge.call.method());
        }
      }
      if (changed.isEmpty()) {
        return;
      }
      ExecutableElement next = changed.iterator().next();
      changed.remove(next);
      due = edgesOutOf.getOrDefault(next, List.of());
    }
  }

  /**
   * Marks the callee as reached, unless a framework also calls it, which gives it no permissions.
   */
  private boolean reaches(Edge edge) {
    return reached.containsAll(edge.point.enclosing().privateMethods())
        && entryPoints.callerOf(edge.call.method()).isEmpty()
        && reached.add(edge.call.method());
  }

  private boolean weakens(Edge edge) {
    Optional<HeldPermissions> offered = passedBy(edge);
    if (offered.isEmpty()) {
      return false;
    }
    HeldPermissions before = entryPermissions.get(edge.call.method());
    return !entryPermissions
        .merge(edge.call.method(), offered.get(), HeldPermissions::or)
        .equals(before);
  }

  private Optional<HeldPermissions> passedBy(Edge edge) {
    return at(edge.point).map(new ArgumentMapping(edge.call, flow)::of);
  }

  private Optional<HeldPermissions> at(Point point) {
    if (point.enclosing().privileged()) {
      return Optional.empty();
    }
    HeldPermissions held = point.held();
    for (ExecutableElement privateMethod : point.enclosing().privateMethods()) {
      HeldPermissions fromCallers =
          reached.contains(privateMethod)
              ? entryPermissions.get(privateMethod)
              : HeldPermissions.NOTHING;
      if (fromCallers == null) {
        return Optional.empty();
      }
      held = held.and(fromCallers);
    }
    return Optional.of(held);
  }
}

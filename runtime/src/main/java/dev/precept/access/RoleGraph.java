package dev.precept.access;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A policy's roles and claims, numbered and checked. Each keeps only its own grants: a closure for
 * every role would make a long chain quadratic.
 */
final class RoleGraph {
  private static final int LONGEST_CYCLE_SHOWN = 8;

  private final Map<String, Node> roles = new LinkedHashMap<>();
  private final Map<Principal, Node> claims = new HashMap<>();
  private final Map<String, Integer> permissionIds = new HashMap<>();
  private final List<String> grants = new ArrayList<>();

  /** A role or claim as it was written. Each parent maps to its line, or to 0 outside a file. */
  static final class Definition {
    final List<String> grants = new ArrayList<>(1);
    final Map<String, Integer> parents = new LinkedHashMap<>(2);
  }

  /** A role or claim, linked to the roles that it inherits. */
  static final class Node {
    final int id;
    final Principal principal;
    final int[] grants;
    final List<Node> parents = new ArrayList<>(1);

    Node(int id, Principal principal, int[] grants) {
      this.id = id;
      this.principal = principal;
      this.grants = grants;
    }
  }

  /**
   * @param apart the definitions of the other kind, ordinary or resource, which none may inherit
   */
  RoleGraph(
      Map<Principal, Definition> definitions,
      Map<Principal, Definition> apart,
      @Nullable String file) {
    Map<String, Integer> wildcardIds = new HashMap<>();
    List<Node> nodes = new ArrayList<>();
    definitions.forEach(
        (principal, definition) -> {
          int[] ids = new int[definition.grants.size()];
          for (int i = 0; i < ids.length; i++) {
            String grant = definition.grants.get(i);
            ids[i] = number(grant, grant.endsWith("*") ? wildcardIds : permissionIds);
          }
          Node node = new Node(nodes.size(), principal, ids);
          nodes.add(node);
          if (principal.kind() != Principal.Kind.CLAIM) {
            roles.put(principal.name(), node);
          } else {
            claims.put(principal, node);
          }
        });
    List<Definition> written = List.copyOf(definitions.values());
    for (Node node : nodes) {
      written.get(node.id).parents.forEach((parent, line) -> link(node, parent, apart, file, line));
    }
    refuseCycles(written, file);
  }

  private int number(String grant, Map<String, Integer> ids) {
    int id = ids.computeIfAbsent(grant, unused -> grants.size());
    if (id == grants.size()) {
      grants.add(grant);
    }
    return id;
  }

  private void link(
      Node child, String role, Map<Principal, Definition> apart, @Nullable String file, int line) {
    Node parent = roles.get(role);
    if (parent == null) {
      String fix =
          apart.containsKey(Principal.role(role)) || apart.containsKey(Principal.resourceRole(role))
              ? "roles and resource roles cannot inherit from each other, so list the permissions"
              : Names.suggest(role, roles.keySet(), "define that role");
      throw new PolicyException(
          file,
          line,
          child.principal + " inherits the unknown role " + Names.quote(role) + "; " + fix);
    }
    child.parents.add(parent);
  }

  /** A depth-first search with its own stack, since a chain may be deeper than the thread's. */
  private void refuseCycles(List<Definition> written, @Nullable String file) {
    int[] parentsVisited = new int[written.size()];
    boolean[] onPath = new boolean[written.size()];
    Deque<Node> path = new ArrayDeque<>();
    for (Node root : roles.values()) {
      path.add(root);
      while (!path.isEmpty()) {
        Node node = path.getLast();
        onPath[node.id] = parentsVisited[node.id] < node.parents.size();
        if (!onPath[node.id]) {
          path.removeLast();
          continue;
        }
        Node parent = node.parents.get(parentsVisited[node.id]++);
        if (onPath[parent.id]) {
          int line = written.get(node.id).parents.getOrDefault(parent.principal.name(), 0);
          throw new PolicyException(file, line, describeCycle(List.copyOf(path), parent));
        }
        path.add(parent);
      }
    }
  }

  private static String describeCycle(List<Node> path, Node first) {
    List<Node> cycle = path.subList(path.indexOf(first), path.size());
    String last = Names.quote(path.get(path.size() - 1).principal.name());
    StringJoiner chain = new StringJoiner(" -> ").add(last);
    for (Node node : cycle.subList(0, Math.min(cycle.size() - 1, LONGEST_CYCLE_SHOWN))) {
      chain.add(Names.quote(node.principal.name()));
    }
    if (cycle.size() - 1 > LONGEST_CYCLE_SHOWN) {
      chain.add("...");
    }
    return "roles inherit in a cycle: " + chain.add(last) + "; remove one of these links";
  }

  Set<Principal> claims() {
    return claims.keySet();
  }

  List<String> grants() {
    return grants;
  }

  Collection<Node> roles() {
    return roles.values();
  }

  @Nullable Node role(String name) {
    return roles.get(name);
  }

  /** The nodes for those roles and claims that the policy defines, in the policy's order. */
  List<Node> nodesOf(Collection<String> heldRoles, Set<Principal> heldClaims) {
    List<Node> nodes = new ArrayList<>();
    for (String role : heldRoles) {
      addIfDefined(nodes, roles.get(role));
    }
    for (Principal claim : heldClaims) {
      addIfDefined(nodes, claims.get(claim));
    }
    nodes.sort((a, b) -> Integer.compare(a.id, b.id));
    return nodes;
  }

  private static void addIfDefined(List<Node> nodes, @Nullable Node node) {
    if (node != null) {
      nodes.add(node);
    }
  }

  /** The number of a permission that the policy names in full, or -1. */
  int idOfPermission(String permission) {
    Integer id = permissionIds.get(permission);
    return id == null ? -1 : id;
  }

  String grant(int id) {
    return grants.get(id);
  }
}

package dev.precept.access;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The manual's rules, written as plainly as possible and sharing no code with the runtime. */
record Reference(Map<String, Set<String>> grants, Map<String, Set<String>> parents) {
  /** Principals are written "user ann", "role r1", "claim v1", "account acme" or "everyone". */
  record Entry(boolean allow, String principal, String grant) {
    int breadth() {
      return principal.startsWith("user") ? 0 : principal.equals("everyone") ? 2 : 1;
    }
  }

  record Level(String owner, List<Entry> entries) {}

  boolean has(Set<String> who, String permission) {
    return withInherited(who).stream()
        .flatMap(principal -> grants.getOrDefault(principal, Set.of()).stream())
        .anyMatch(grant -> matches(grant, permission));
  }

  /** {@code path} runs from the resource to its root. */
  boolean has(Set<String> who, String permission, List<Level> path) {
    boolean foreign =
        path.stream()
            .filter(level -> level.owner() != null)
            .findFirst()
            .map(level -> !who.contains("account " + level.owner()))
            .orElse(false);
    for (Level level : path) {
      List<Entry> applying =
          level.entries().stream()
              .filter(e -> withInherited(who).contains(e.principal()))
              .filter(e -> matches(e.grant(), permission))
              .filter(e -> !foreign || !e.allow() || e.principal().matches("(user|account) .*"))
              .toList();
      for (int breadth : List.of(0, 1, 2)) {
        List<Entry> equals = applying.stream().filter(e -> e.breadth() == breadth).toList();
        if (!equals.isEmpty()) {
          return equals.stream().allMatch(Entry::allow) && (!foreign || has(who, permission));
        }
      }
    }
    return !foreign && has(who, permission);
  }

  private Set<String> withInherited(Set<String> who) {
    Set<String> all = new HashSet<>(who);
    who.forEach(one -> all.addAll(withInherited(parents.getOrDefault(one, Set.of()))));
    return all;
  }

  private static boolean matches(String grant, String permission) {
    return permission.matches(grant.replace("*", ".+"));
  }
}

package dev.precept.access;

import dev.precept.access.Reason.Failure;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a policy grants to the roles that a resource confers. No sign-in can reach these. */
final class ResourceRoles {
  /** A check may look at each, and each holds all that it inherits. */
  static final int MOST = 1000;

  /** One resource role, which is also the reason for what it allows. */
  record Role(String name, Grants grants) implements Reason {
    @Override
    public boolean allows() {
      return true;
    }

    @Override
    public String describe() {
      return "the subject is its " + Names.quote(name) + ", and that resource role grants it";
    }
  }

  final RoleGraph graph;
  private final Role[] roles;

  ResourceRoles(Policy policy, RoleGraph graph) {
    this.graph = graph;
    this.roles =
        graph.roles().stream()
            .map(node -> new Role(node.principal.name(), new Grants(policy, graph, List.of(node))))
            .toArray(Role[]::new);
  }

  Reason decide(Subject subject, String permission, Securable resource, Reason otherwise) {
    try {
      for (Role role : roles) {
        if (role.grants.has(permission) && resource.confersRole(role.name, subject)) {
          return role;
        }
      }
      return otherwise;
    } catch (Throwable thrown) {
      return Failure.of("the path of a resource role", thrown);
    }
  }

  Set<String> granting(String permission) {
    Set<String> names = new LinkedHashSet<>();
    for (Role role : roles) {
      if (role.grants.has(permission)) {
        names.add(role.name);
      }
    }
    return Collections.unmodifiableSet(names);
  }
}

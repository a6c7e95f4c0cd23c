package dev.precept.access;

import dev.precept.access.RoleGraph.Definition;
import dev.precept.access.RoleGraph.Node;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Says which roles and claims have which permissions. It is immutable.
 *
 * <p>A grant is a permission's name, {@code customer:*} for every name below {@code customer:}, or
 * {@code *} for all. Names are case-sensitive.
 */
public final class Policy {
  static final int MOST_SHARED_GRANTS = 1024;

  final boolean permitsAll;
  final ResourceRoles resourceRoles;
  private final RoleGraph graph;

  // Lets an application sign a user in on every request without walking the roles each time.
  private final Map<List<Node>, Grants> shared = new ConcurrentHashMap<>();

  private Policy(Builder written, boolean permitsAll) {
    this.permitsAll = permitsAll;
    this.graph = new RoleGraph(written.definitions, written.onResources, written.file);
    this.resourceRoles =
        new ResourceRoles(
            this, new RoleGraph(written.onResources, written.definitions, written.file));
  }

  /**
   * A policy for development, which allows every subject everything. Unlike a grant of {@code *},
   * it also overrules ACLs, accounts and a subject's limit.
   */
  public static Policy permitAll() {
    return new Policy(builder(), true);
  }

  /** Starts a policy that grants nothing. */
  public static Builder builder() {
    return new Builder(null, null);
  }

  /** Starts a policy that refuses a permission or wildcard that matches nothing in the catalog. */
  public static Builder builder(Catalog catalog) {
    return new Builder(null, Objects.requireNonNull(catalog, "catalog"));
  }

  /**
   * Reads a policy file.
   *
   * @throws PolicyException if the file cannot be read, is over 16 MB or has a mistake
   */
  public static Policy load(Path file) {
    return PolicyParser.parse(file.toString(), PolicyText.read(file), null);
  }

  /** As {@link #load(Path)}, and refuses a grant that matches nothing in the catalog. */
  public static Policy load(Path file, Catalog catalog) {
    Objects.requireNonNull(catalog, "catalog");
    return PolicyParser.parse(file.toString(), PolicyText.read(file), catalog);
  }

  /**
   * Reads a policy file from a stream, such as a class-path resource, and leaves the stream open.
   *
   * @param name what error messages call the file
   * @throws PolicyException as {@link #load(Path)} does, and for the null of a missing resource
   */
  public static Policy load(String name, @Nullable InputStream in) {
    return PolicyParser.parse(name, PolicyText.read(name, in), null);
  }

  /** As {@link #load(String, InputStream)}, with a catalog. */
  public static Policy load(String name, @Nullable InputStream in, Catalog catalog) {
    Objects.requireNonNull(catalog, "catalog");
    return PolicyParser.parse(name, PolicyText.read(name, in), catalog);
  }

  /**
   * Reads the text of a policy file.
   *
   * @param name what error messages call the file
   * @throws PolicyException if the text is too long or has a mistake
   */
  public static Policy parse(String name, String text) {
    return PolicyParser.parse(name, text, null);
  }

  /** As {@link #parse(String, String)}, with a catalog. */
  public static Policy parse(String name, String text, Catalog catalog) {
    return PolicyParser.parse(name, text, Objects.requireNonNull(catalog, "catalog"));
  }

  /** The roles that the policy defines, without its resource roles. */
  public Set<String> roles() {
    Set<String> names = new TreeSet<>();
    graph.roles().forEach(role -> names.add(role.principal.name()));
    return names;
  }

  /** The values of the claims to which the policy grants anything, by type. */
  public Map<String, Set<String>> claims() {
    Map<String, Set<String>> values = new TreeMap<>();
    for (Principal claim : graph.claims()) {
      values.computeIfAbsent(claim.name(), unused -> new TreeSet<>()).add(claim.value());
    }
    return values;
  }

  /** Every permission and wildcard that the policy grants to anyone. */
  public Set<String> grants() {
    Set<String> all = new TreeSet<>(graph.grants());
    all.addAll(resourceRoles.graph.grants());
    return all;
  }

  Grants grantsOf(Set<String> roles, Set<Principal> claims) {
    List<Node> held = graph.nodesOf(roles, claims);
    Grants grants = shared.get(held);
    if (grants == null) {
      grants = new Grants(this, graph, held);
      if (shared.size() >= MOST_SHARED_GRANTS) {
        shared.clear();
      }
      shared.put(held, grants);
    }
    return grants;
  }

  /**
   * Collects the grants of a {@link Policy}, in any order. Its methods throw {@link
   * PolicyException} for a malformed name, or one that is not in the catalog.
   */
  public static final class Builder {
    private final Map<Principal, Definition> definitions = new LinkedHashMap<>();
    private final Map<Principal, Definition> onResources = new LinkedHashMap<>();
    private final @Nullable String file;
    private final @Nullable Catalog catalog;

    Builder(@Nullable String file, @Nullable Catalog catalog) {
      this.file = file;
      this.catalog = catalog;
    }

    /** Defines a role, or adds permissions to it. */
    public Builder role(String role, String... permissions) {
      return grantAll(Principal.role(role), permissions);
    }

    /** Gives {@code role} all that the parents have, and defines it if need be. */
    public Builder inherit(String role, String... parents) {
      Definition heir = define(Principal.role(role), 0);
      for (String parent : List.of(parents)) {
        heir.parents.put(parent, 0);
      }
      return this;
    }

    /**
     * Defines a {@linkplain dev.precept.ResourceRole resource role}, or adds permissions to it. It
     * has nothing to do with an ordinary role of the same name.
     */
    public Builder resourceRole(String role, String... permissions) {
      return grantAll(Principal.resourceRole(role), permissions);
    }

    /** Grants permissions to the subjects that have this claim. */
    public Builder claim(String type, String value, String... permissions) {
      return grantAll(Principal.claim(type, value), permissions);
    }

    /**
     * The policy as defined so far.
     *
     * @throws PolicyException if a role inherits an undefined role, or roles inherit in a cycle
     */
    public Policy build() {
      return new Policy(this, false);
    }

    private Builder grantAll(Principal principal, String... permissions) {
      Definition definition = define(principal, 0);
      for (String permission : permissions) {
        grant(definition, permission, 0);
      }
      return this;
    }

    Definition define(Principal principal, int line) {
      if (principal.name().isBlank()) {
        throw new PolicyException(file, line, principal + " has a blank name; give it one");
      }
      boolean isOnResource = principal.kind() == Principal.Kind.RESOURCE_ROLE;
      if (isOnResource
          && onResources.size() == ResourceRoles.MOST
          && !onResources.containsKey(principal)) {
        throw new PolicyException(
            file,
            line,
            "there are over "
                + ResourceRoles.MOST
                + " resource roles; define one for each kind of relation, not for each user");
      }
      return (isOnResource ? onResources : definitions)
          .computeIfAbsent(principal, unused -> new Definition());
    }

    void grant(Definition definition, String grant, int line) {
      String mistake = Names.mistakeIn(Objects.requireNonNull(grant, "permission"));
      if (mistake == null && catalog != null) {
        mistake = catalog.mistakeIn(grant);
      }
      if (mistake != null) {
        throw new PolicyException(file, line, mistake);
      }
      definition.grants.add(grant);
    }
  }
}

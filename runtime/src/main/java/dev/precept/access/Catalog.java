package dev.precept.access;

import java.util.Collections;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The permissions that an application knows. {@code @PermissionCatalog} generates one as {@code
 * <Type>Catalog.INSTANCE}.
 */
public final class Catalog {
  private final NavigableSet<String> permissions;

  private Catalog(NavigableSet<String> permissions) {
    this.permissions = Collections.unmodifiableNavigableSet(permissions);
  }

  /**
   * A catalog of these names.
   *
   * @throws IllegalArgumentException if one is malformed or a wildcard
   */
  public static Catalog of(String... permissions) {
    NavigableSet<String> names = new TreeSet<>();
    for (String name : permissions) {
      if (!Names.isPermission(name)) {
        throw new IllegalArgumentException(
            Names.quote(name) + " is not a permission's name; a catalog lists exact names");
      }
      names.add(name);
    }
    return new Catalog(names);
  }

  /** A catalog of this one's permissions and the other's. */
  public Catalog and(Catalog other) {
    NavigableSet<String> names = new TreeSet<>(permissions);
    names.addAll(other.permissions);
    return new Catalog(names);
  }

  /** The names, in alphabetical order. */
  public SortedSet<String> permissions() {
    return permissions;
  }

  /** Why a well-formed grant gives nothing in this catalog, with the fix, or null if it does. */
  @Nullable String mistakeIn(String grant) {
    String prefix = Names.prefixOf(grant);
    if (prefix == null) {
      return permissions.contains(grant)
          ? null
          : "unknown permission "
              + Names.quote(grant)
              + "; "
              + Names.suggest(grant, permissions, "remove it, or add it to the catalog");
    }
    String first = permissions.higher(prefix);
    return first != null && first.startsWith(prefix)
        ? null
        : Names.quote(grant)
            + " matches no permission in the catalog; "
            + Names.suggest(grant, wildcards(), "remove it, or add one to the catalog");
  }

  private Set<String> wildcards() {
    Set<String> wildcards = new TreeSet<>();
    for (String name : permissions) {
      for (int at = name.indexOf(':'); at >= 0; at = name.indexOf(':', at + 1)) {
        wildcards.add(name.substring(0, at + 1) + "*");
      }
    }
    return wildcards;
  }
}

package dev.precept.access;

import java.util.Collections;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * The permissions that an application knows. {@code @PermissionCatalog} generates one as {@code
 * <Type>Catalog.INSTANCE}.
 */
public final class Catalog {
  private final SortedSet<String> permissions;

  private Catalog(SortedSet<String> permissions) {
    this.permissions = Collections.unmodifiableSortedSet(permissions);
  }

  /** A catalog of these names. */
  public static Catalog of(String... permissions) {
    SortedSet<String> names = new TreeSet<>();
    Collections.addAll(names, permissions);
    return new Catalog(names);
  }

  /** A catalog of this one's permissions and the other's. */
  public Catalog and(Catalog other) {
    SortedSet<String> names = new TreeSet<>(permissions);
    names.addAll(other.permissions);
    return new Catalog(names);
  }

  /** The names, in alphabetical order. */
  public SortedSet<String> permissions() {
    return permissions;
  }
}

package dev.precept.processor.search.input;

import dev.precept.processor.interpreter.code.GenericType;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A place among the inputs, such as "the second argument of the operand's constructor". */
public final class AccessPath {
  /** A method of a stand-in that code has called, so that later stand-ins answer it at once. */
  record Member(GenericType type, Input.Origin origin) {}

  final @Nullable AccessPath parent;
  final String name;
  final int depth;
  final Map<String, Input> inputs = new HashMap<>();
  final Map<String, Member> members = new LinkedHashMap<>();

  /** Siblings that are likely to differ, such as a set's elements, start from different values. */
  final int variation;

  private final boolean isSetting;
  private final Map<String, AccessPath> children = new HashMap<>();

  private AccessPath(@Nullable AccessPath parent, String name, int variation, boolean isSetting) {
    this.parent = parent;
    this.name = name;
    this.depth = parent == null ? 0 : parent.depth + 1;
    this.variation = variation;
    this.isSetting = isSetting;
  }

  static AccessPath ofOperands() {
    return new AccessPath(null, "", 0, false);
  }

  static AccessPath ofSettings() {
    return new AccessPath(null, "", 0, true);
  }

  AccessPath child(String childName) {
    return child(childName, variation);
  }

  AccessPath child(String childName, int childVariation) {
    AccessPath child = children.get(childName);
    if (child == null) {
      child = new AccessPath(this, childName, childVariation, isSetting);
      children.put(childName, child);
    }
    return child;
  }

  int childCount() {
    return children.size();
  }

  /** Whether this belongs to what all comparisons share, such as a captured variable. */
  public boolean isSetting() {
    return isSetting;
  }

  /** Whether this is an operand or a setting itself, and not a part of one. */
  public boolean isRoot() {
    return depth == (isSetting ? 1 : 0);
  }

  public boolean isWithin(AccessPath other) {
    return this == other || (parent != null && parent.isWithin(other));
  }

  public boolean isSiblingOf(AccessPath other) {
    return this != other && parent == other.parent;
  }

  @Override
  public String toString() {
    return parent == null ? name : parent + "." + name;
  }
}

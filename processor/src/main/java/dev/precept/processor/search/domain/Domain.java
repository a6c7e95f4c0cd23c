package dev.precept.processor.search.domain;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The values that one kind of input may take, from the plainest to the most extreme. */
public interface Domain {
  /** The few values that are always tried, in the order that a message prefers them. */
  List<Object> simplest();

  /** The value of an input that the search has not chosen. */
  default Object usual() {
    return simplest().get(0);
  }

  /** More ordinary values, some derived from the code's constants. Each group is tried together. */
  default List<List<Object>> groups(Set<Object> constants) {
    return List.of();
  }

  /** Values that are large, though real programs have them. Round ones come first. */
  default List<Object> large() {
    return List.of();
  }

  /** Values that few programs ever see. Round ones come first. */
  default List<Object> extremes() {
    return List.of();
  }

  /** Whether a finding that needs this value is only a note. */
  default boolean isExtreme(Object value) {
    return false;
  }

  /** A choice among fixed things, such as an enum's constants. */
  record Choices(List<Object> all) implements Domain {
    @Override
    public List<Object> simplest() {
      return all.subList(0, Math.min(3, all.size()));
    }

    @Override
    public List<List<Object>> groups(Set<Object> constants) {
      return inGroups(all.subList(simplest().size(), all.size()));
    }
  }

  /** The length of a list or array. */
  record Lengths(Object usual) implements Domain {
    @Override
    public List<Object> simplest() {
      return List.of(0, 1, 2);
    }

    @Override
    public List<List<Object>> groups(Set<Object> constants) {
      Set<Object> lengths = new LinkedHashSet<>(List.of(3));
      for (Object constant : constants) {
        if (constant instanceof Integer length
            && length > 2
            && length <= 20
            && lengths.size() < 5) {
          lengths.addAll(List.of(length, length + 1));
        }
      }
      return List.of(List.copyOf(lengths));
    }
  }

  /** The first 64 values, eight at a time. */
  static List<List<Object>> inGroups(List<Object> values) {
    List<List<Object>> groups = new ArrayList<>();
    int end = Math.min(64, values.size());
    for (int from = 0; from < end; from += 8) {
      groups.add(List.copyOf(values.subList(from, Math.min(end, from + 8))));
    }
    return groups;
  }
}

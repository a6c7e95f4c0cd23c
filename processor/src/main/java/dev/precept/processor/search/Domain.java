package dev.precept.processor.search;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The values that one kind of input may take. */
interface Domain {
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

  default List<Object> extremes() {
    return List.of();
  }

  /** A choice among fixed things, such as an enum's constants. */
  record Choices(List<Object> all) implements Domain {
    private static final int TOGETHER = 8;
    private static final int MOST = 64;

    @Override
    public List<Object> simplest() {
      return all.subList(0, Math.min(3, all.size()));
    }

    @Override
    public List<List<Object>> groups(Set<Object> constants) {
      List<List<Object>> groups = new ArrayList<>();
      int end = Math.min(MOST, all.size());
      for (int from = simplest().size(); from < end; from += TOGETHER) {
        groups.add(all.subList(from, Math.min(end, from + TOGETHER)));
      }
      return groups;
    }
  }

  /** The length of a list or array. It is usually 2, so that a loop gets past its first turn. */
  record Lengths() implements Domain {
    @Override
    public List<Object> simplest() {
      return List.of(0, 1, 2);
    }

    @Override
    public Object usual() {
      return 2;
    }

    @Override
    public List<List<Object>> groups(Set<Object> constants) {
      Set<Object> lengths = new LinkedHashSet<>(List.of(3));
      for (Object constant : constants) {
        if (constant instanceof Integer length
            && length > 2
            && length <= 16
            && lengths.size() < 5) {
          lengths.addAll(List.of(length, length + 1));
        }
      }
      return List.of(List.copyOf(lengths));
    }
  }
}

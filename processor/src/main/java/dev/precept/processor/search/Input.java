package dev.precept.processor.search;

import dev.precept.processor.interpreter.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** One thing that the search may choose: a number, a list's length, which constructor to call. */
final class Input {
  /** The numbers that a counterexample may use. */
  enum Range {
    ANY,
    NON_NEGATIVE,
    /** For a count or a position, and wherever unseen code may refuse odd values. */
    SMALL
  }

  /** How far the input is known to be free of the others. */
  enum Freedom {
    FREE,
    /** It may follow from another related input, as a file's name does from its path. */
    RELATED,
    /** A check that was not understood may tie it to the other arguments. */
    UNCHECKED,
    /** It stands for a value that the program computes in some unknown way. */
    GUESSED
  }

  final String path;
  final Domain domain;
  Range range = Range.ANY;
  Freedom freedom = Freedom.FREE;
  boolean testedForNull;

  Input(String path, Domain domain) {
    this.path = path;
    this.domain = domain;
  }

  void restrict(Range narrower, Freedom less) {
    range = narrower.compareTo(range) > 0 ? narrower : range;
    freedom = less.compareTo(freedom) > 0 ? less : freedom;
  }

  boolean allows(Object value) {
    if (range == Range.ANY || !(value instanceof Number number)) {
      return true;
    }
    double size = number.doubleValue();
    return Double.compare(size, 0) >= 0 && size <= (range == Range.SMALL ? 1e6 : 0x1p62);
  }

  /** Groups of ordinary values that are worth comparing with each other, simplest first. */
  List<List<Object>> groups(Set<Object> constants) {
    List<List<Object>> groups = new ArrayList<>(List.of(domain.simplest()));
    groups.addAll(domain.groups(constants));
    if (testedForNull) {
      groups.add(List.of(Values.NULL));
    }
    return groups.stream().map(this::allowed).filter(group -> !group.isEmpty()).toList();
  }

  List<Object> values(Set<Object> constants) {
    return groups(constants).stream().flatMap(List::stream).distinct().toList();
  }

  List<Object> extremes() {
    return allowed(domain.extremes());
  }

  private List<Object> allowed(List<Object> values) {
    return values.stream().filter(this::allows).toList();
  }
}

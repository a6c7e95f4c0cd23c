package dev.precept.processor.ordering;

import dev.precept.processor.diagnostic.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;

/** A total order with keys, as far as the search needs it: when two objects tie. */
public record KeyedClaim(Location site, List<KeyPath> keys) {
  /** When two values of a key tie, inside any lists, arrays and optionals. */
  public enum Tie {
    BY_NATURAL_ORDER,
    IGNORING_CASE,
    ALWAYS
  }

  /** The fields and methods that lead to a key. */
  public record KeyPath(List<Element> steps, Tie tie, boolean takesNull) {}

  /** Empty if a key is ordered in a way that the search does not follow. */
  static Optional<KeyedClaim> of(OrderSpec order) {
    List<KeyPath> paths = new ArrayList<>();
    for (SortKey key : order.keys()) {
      List<Element> steps =
          key.steps().stream().flatMap(step -> Stream.ofNullable(step.member())).toList();
      Optional<Tie> tie = tieOf(key.comparison().innermost());
      if (tie.isEmpty() || steps.size() < key.steps().size()) {
        return Optional.empty();
      }
      paths.add(new KeyPath(steps, tie.get(), key.clause().nulls() != NullPlacement.REFUSED));
    }
    return Optional.of(new KeyedClaim(order.declaration().location(), paths));
  }

  private static Optional<Tie> tieOf(Comparison comparison) {
    if (comparison instanceof Comparison.Primitive || comparison instanceof Comparison.Natural) {
      return Optional.of(Tie.BY_NATURAL_ORDER);
    } else if (comparison instanceof Comparison.IgnoringCase) {
      return Optional.of(Tie.IGNORING_CASE);
    }
    return comparison instanceof Comparison.Presence ? Optional.of(Tie.ALWAYS) : Optional.empty();
  }
}

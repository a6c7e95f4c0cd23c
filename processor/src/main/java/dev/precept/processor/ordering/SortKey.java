package dev.precept.processor.ordering;

import dev.precept.processor.path.Accessor;
import dev.precept.processor.path.PathReader;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A clause with its names resolved: one accessor for each step of its path. */
record SortKey(OrderClause clause, List<Accessor> steps, Comparison comparison) {
  /** The path as Java, which is the same for "name" and "getName". */
  List<String> javaPath() {
    return steps.stream().map(Accessor::java).toList();
  }

  /** Whether the path goes on into the optional that this step gives. */
  boolean unwraps(int step) {
    return step + 1 < steps.size()
        && ComparisonReader.isOptional(steps.get(step).type())
        && !ComparisonReader.isOptional(steps.get(step + 1).receiver());
  }

  boolean endsInOptional() {
    return ComparisonReader.isOptional(steps.get(steps.size() - 1).type());
  }

  boolean passesOptional() {
    return IntStream.range(0, steps.size()).anyMatch(this::unwraps);
  }

  /** Whether empty optionals are placed before any values are compared. */
  boolean placesEmpty() {
    return clause.empty().isPresent() || passesOptional();
  }

  /** How the values are compared once a final optional is opened. */
  Comparison ofContents() {
    return comparison instanceof Comparison.Container container
            && container.shape() == Comparison.Shape.OPTIONAL
        ? container.element()
        : comparison;
  }

  /** Whether it only tells apart the ways in which another key can be missing. */
  boolean isPresence() {
    return comparison instanceof Comparison.Presence;
  }

  /** "AddressCity" for the path {@code address.city}. */
  String title() {
    return clause.path().stream().map(PathReader::capitalize).collect(Collectors.joining());
  }
}

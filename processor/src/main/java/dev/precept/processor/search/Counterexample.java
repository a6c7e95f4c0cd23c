package dev.precept.processor.search;
import java.util.ArrayList;
import dev.precept.processor.search.input.Construction;
import dev.precept.processor.interpreter.Event;
import java.util.List;
import java.util.Map;
import dev.precept.processor.interpreter.code.MethodDef;
import java.util.Optional;
import java.util.Set;

/**
 * Values that break a law.
 *
 * @param needsExtremes whether it takes a value that few programs ever see, such as a NaN passed in
 * @param objects for a, b and c, the fields that matter and their values as Java writes them
 * @param alike the other fields that were compared, which only have to be the same in all
 * @param settings what the comparisons share, such as captured variables, where that matters
 * @param results in the order that {@link Law#isBrokenBy} takes them
 * @param entered the methods that the comparisons ran
 * @param assumed whether some value is the result of a method that has no code
 * @param constructions how a, b and c were made
 * @param sharedConstructions how each setting was made
 */
public record Counterexample(
    Law law,
    Cause cause,
    boolean needsExtremes,
    List<Map<String, String>> objects,
    List<String> alike,
    Map<String, String> settings,
    List<Integer> results,
    Set<Event> events,
    Set<MethodDef> entered,
    boolean assumed,
    List<Construction> constructions,
    Map<String, Construction> sharedConstructions) {
  private static final int WIDEST_LINE = 90;
  private static final int MOST_NAMES = 6;

  /** The lines of a message that show the values. */
  public List<String> describeValues() {
    List<String> lines = new ArrayList<>();
    for (Map<String, String> object : objects) {
      lines.add((char) ('a' + lines.size()) + " = " + Rendering.of(object));
    }
    String oneLine = String.join("   ", lines);
    if (oneLine.length() <= WIDEST_LINE) {
      lines = new ArrayList<>(List.of(oneLine));
    }
    if (!alike.isEmpty()) {
      String names = String.join(", ", alike.subList(0, Math.min(MOST_NAMES, alike.size())));
      String more = alike.size() > MOST_NAMES ? " and " + (alike.size() - MOST_NAMES) + " more" : "";
      lines.add("with the same " + names + more + " in each");
    }
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      lines.add("with " + setting.getKey() + " = " + setting.getValue());
    }
    return lines;
  }

  /** The line of a message that says what the values rest on, if they rest on anything. */
  public Optional<String> assumption() {
    return assumed ? Optional.of("this assumes that such objects can exist: some of their methods have no code to run") : Optional.empty();
  }
}

package dev.precept.processor.search;

import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.interpreter.Event;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.search.input.Construction;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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

  /**
   * Starts a finding that shows the values.
   *
   * @param claimed whether an annotation vouches for the law, which makes the finding an error
   */
  public Finding.Draft draft(Code code, Location location, String fault, boolean claimed) {
    String summary =
        switch (cause) {
          case ORDINARY_VALUES -> fault;
          case OVERFLOW -> fault + " when its arithmetic overflows";
          case NAN -> fault + " on NaN";
        };
    Finding.Draft draft =
        claimed
            ? code.error(location, summary)
            : needsExtremes ? code.note(location, summary) : code.warning(location, summary);
    describeValues().forEach(draft::because);
    return draft;
  }

  private List<String> describeValues() {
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
      String more =
          alike.size() > MOST_NAMES ? " and " + (alike.size() - MOST_NAMES) + " more" : "";
      lines.add("with the same " + names + more + " in each");
    }
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      lines.add("with " + setting.getKey() + " = " + setting.getValue());
    }
    return lines;
  }

  /** What a reader must know in order to believe the values, a line each. */
  public List<String> caveats() {
    List<String> lines = new ArrayList<>();
    if (events.contains(Event.EQUAL_BUT_DISTINCT)) {
      lines.add("== is false for two boxes or strings that are equal but are not one object");
    }
    if (assumed) {
      lines.add(
          "this assumes that such objects can exist: some of their methods have no code to run");
    }
    return lines;
  }
}

package dev.precept.processor.search;

import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.interpreter.Event;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Words a counterexample: the values, then the law, then a fix. */
final class Messages {
  private static final int WIDEST_LINE = 90;
  private static final int MOST_NAMES = 6;

  private Messages() {}

  /**
   * @param subject the method or comparator, as the subject of a sentence
   */
  static Finding of(Counterexample example, String subject, Location site, boolean claimed) {
    Code code = codeOf(example);
    String summary = summary(example, subject);
    Finding.Draft draft = claimed ? code.error(site, summary) : code.warning(site, summary);
    values(example).forEach(draft::because);
    draft.because(explanation(example));
    rule(example.law()).ifPresent(draft::because);
    if (example.events().contains(Event.EQUAL_BUT_DISTINCT)) {
      draft.because("== is false for two boxes or strings that are equal but are not one object");
    }
    if (example.assumed()) {
      draft.because("this assumes that such objects can exist: their class is not in view");
    }
    return draft.fix(Advice.on(example));
  }

  static Finding unverified(String subject, String obstacle, Location site, String test) {
    return Code.ORDERING_UNVERIFIED
        .warning(site, subject + " could not be checked")
        .because("the search cannot follow " + obstacle)
        .fix(
            "test it with "
                + test
                + ", then add @SuppressWarnings(\"precept:ordering.unverified\")");
  }

  private static Code codeOf(Counterexample example) {
    if (!Law.OF_ORDER.contains(example.law())) {
      return Law.OF_STRENGTH.contains(example.law()) ? Code.ORDERING_STRENGTH : Code.EQUALITY_LAW;
    }
    return switch (example.cause()) {
      case ORDINARY_VALUES -> Code.ORDERING_LAW;
      case OVERFLOW -> Code.ORDERING_OVERFLOW;
      case NAN -> Code.ORDERING_NAN;
    };
  }

  private static String summary(Counterexample example, String subject) {
    String fault =
        switch (example.law()) {
          case REFLEXIVE, EQUALS_REFLEXIVE -> subject + " is not reflexive";
          case ANTISYMMETRIC -> subject + " is not antisymmetric";
          case TRANSITIVE, TIES_TRANSITIVE, EQUALS_TRANSITIVE -> subject + " is not transitive";
          case TIES_ONLY_EQUALS -> subject + " ties values that are not equal";
          case EQUALS_TIE -> subject + " tells apart values that are equal";
          case EQUALS_BY_VALUE -> subject + " does not compare by value";
          case EQUALS_SYMMETRIC -> subject + " is not symmetric";
          case HASH_AGREES -> subject + " disagrees with equals";
        };
    return switch (example.cause()) {
      case ORDINARY_VALUES -> fault;
      case OVERFLOW -> fault + " when its arithmetic overflows";
      case NAN -> fault + " on NaN";
    };
  }

  private static List<String> values(Counterexample example) {
    List<String> lines = new ArrayList<>();
    for (Map<String, String> object : example.objects()) {
      lines.add((char) ('a' + lines.size()) + " = " + Rendering.of(object));
    }
    String oneLine = String.join("   ", lines);
    if (oneLine.length() <= WIDEST_LINE) {
      lines = new ArrayList<>(List.of(oneLine));
    }
    List<String> alike = example.alike();
    if (!alike.isEmpty()) {
      String names = String.join(", ", alike.subList(0, Math.min(MOST_NAMES, alike.size())));
      String more =
          alike.size() > MOST_NAMES ? " and " + (alike.size() - MOST_NAMES) + " more" : "";
      lines.add("with the same " + names + more + " in each");
    }
    for (Map.Entry<String, String> setting : example.surroundings().entrySet()) {
      lines.add("with " + setting.getKey() + " = " + setting.getValue());
    }
    return lines;
  }

  private static String explanation(Counterexample example) {
    List<Integer> answers = example.answers();
    return switch (example.law()) {
      case REFLEXIVE -> relation("a", answers.get(0), "a") + ", but a value must tie with itself";
      case ANTISYMMETRIC ->
          relation("a", answers.get(0), "b")
              + (answers.get(0).equals(answers.get(1)) ? ", and yet " : ", but ")
              + relation("b", answers.get(1), "a");
      case TRANSITIVE, TIES_TRANSITIVE ->
          "%s and %s, but %s"
              .formatted(
                  relation("a", answers.get(0), "b"),
                  relation("b", answers.get(1), "c"),
                  relation("a", answers.get(2), "c"));
      case TIES_ONLY_EQUALS -> "a ties with b, but a does not equal b, so a TreeSet would drop one";
      case EQUALS_TIE -> "a equals b, but they do not tie, so a TreeSet would keep both";
      case EQUALS_REFLEXIVE -> "a does not equal itself";
      case EQUALS_BY_VALUE -> "a and b are built from the same values, but a does not equal b";
      case EQUALS_SYMMETRIC -> "a equals b, but b does not equal a";
      case EQUALS_TRANSITIVE -> "a equals b and b equals c, but a does not equal c";
      case HASH_AGREES -> "a equals b, but their hash codes differ";
    };
  }

  private static String relation(String left, int sign, String right) {
    return left + (sign < 0 ? " < " : sign > 0 ? " > " : " ties with ") + right;
  }

  /** The law of order in plain words, where the explanation does not already say it. */
  private static Optional<String> rule(Law law) {
    return Optional.ofNullable(
        switch (law) {
          case ANTISYMMETRIC -> "swapping two values must give the opposite answer";
          case TRANSITIVE -> "what comes before b must come before all that follows b";
          case TIES_TRANSITIVE -> "two values that tie with a third must tie with each other";
          default -> null;
        });
  }
}

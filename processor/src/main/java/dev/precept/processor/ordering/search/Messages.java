package dev.precept.processor.ordering.search;

import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Site;
import dev.precept.processor.ordering.eval.Event;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Words a counterexample: the values, then the law, then a fix. */
final class Messages {
  private static final int WIDEST_LINE = 90;

  private Messages() {}

  /**
   * @param subject the method or comparator, as the subject of a sentence
   */
  static Finding of(Counterexample example, String subject, Site site, boolean claimed) {
    Code code = codeOf(example);
    String summary = summary(example, subject);
    Finding.Draft draft = claimed ? code.error(site, summary) : code.warning(site, summary);
    values(example).forEach(draft::because);
    draft.because(explanation(example));
    if (example.events().contains(Event.EQUAL_BUT_DISTINCT)) {
      draft.because("== is false for two boxes or strings that are equal but are not one object");
    }
    if (example.assumed()) {
      draft.because("this assumes that such objects can exist: their class is not in view");
    }
    return draft.fix(fix(example));
  }

  static Finding unverified(String subject, String obstacle, Site site, String test) {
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

  private static String fix(Counterexample example) {
    Set<Event> events = example.events();
    boolean hasNull = example.objects().stream().anyMatch(object -> object.containsValue("null"));
    if (example.cause() == Cause.NAN) {
      return "compare with Double.compare or Float.compare, or refuse NaN in the constructor";
    } else if (example.cause() == Cause.OVERFLOW) {
      return "compare with Integer.compare or Long.compare, and neither subtract nor cast";
    } else if (events.contains(Event.EQUAL_BUT_DISTINCT)) {
      return "compare boxes and strings with equals or compareTo, not with ==";
    } else if (hasNull && Law.OF_ORDER.contains(example.law())) {
      return "let two nulls tie and put one null at the same end, as Comparator.nullsFirst does";
    } else if (events.contains(Event.TRUNCATION) && example.law() == Law.TIES_TRANSITIVE) {
      return "compare with Double.compare: casting a difference ties all values less than 1 apart";
    }
    return switch (example.law()) {
      case REFLEXIVE -> "return 0 when the keys are the same";
      case ANTISYMMETRIC -> "treat both operands alike, so that swapping them flips the result";
      case TRANSITIVE -> "compare the same keys in the same order, whichever two values meet";
      case TIES_TRANSITIVE ->
          "tie only when the keys are the same: compare exactly, or round each to a bucket first";
      case TIES_ONLY_EQUALS -> "compare all that equals does, or declare the order @WeaklyOrdered";
      case EQUALS_TIE -> "compare only what equals does, or declare the order @WeaklyOrdered";
      case EQUALS_REFLEXIVE, EQUALS_BY_VALUE ->
          "compare each field's value: Arrays.equals for an array";
      case EQUALS_SYMMETRIC -> "treat both objects alike, and require the same class of both";
      case EQUALS_TRANSITIVE -> "compare exactly, or round each value to a bucket first";
      case HASH_AGREES -> "hash only what equals compares, in the form in which it compares it";
    };
  }
}

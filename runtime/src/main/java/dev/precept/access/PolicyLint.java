package dev.precept.access;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Recognises lines that fit the policy format but were meant as something else. The rules are
 * narrow, because files with names such as {@code C++} or {@code /admins} must go on loading.
 */
final class PolicyLint {
  private static final List<String> COMMENTS_BEFORE_A_NAME = List.of("!", "--", "% ");

  // With the dashes and the minus sign that word processors put for a hyphen.
  private static final String SIGNS = "-+!:\u2010-\u2015\u2212";

  // The text before the = in "a *= b", in "a-=b" and in "a - = b".
  private static final Pattern OPERATOR =
      Pattern.compile(
          "(?<= )[" + SIGNS + "?|&^~*/%<>.]{1,3}$|[" + SIGNS + "?|&^~]$|(?<= )[" + SIGNS + "] +$");

  private PolicyLint() {}

  /** Refuses an operator or a comment mark that would become part of the name being defined. */
  static void refuseInName(PolicyLine line, String beforeEquals) {
    Matcher operator = OPERATOR.matcher(beforeEquals);
    if (operator.find()) {
      throw line.mistake(
          "there is no "
              + operator.group().strip()
              + "=; write = once, with the whole list of what is allowed, or put the name in double"
              + " quotes if that is how it ends");
    }
    for (String mark : COMMENTS_BEFORE_A_NAME) {
      if (beforeEquals.startsWith(mark)) {
        throw line.foreignComment(mark.strip());
      }
    }
  }

  /**
   * Whether a comment line reads as a definition whose list goes on below it.
   *
   * @param indentation that of the definition above the comment
   */
  static boolean hidesStartOfList(PolicyLine comment, int indentation) {
    PolicyLine.Sides sides = comment.uncommented().sides();
    if (sides == null
        || sides.name().isBlank()
        || !(sides.list().isEmpty() || sides.list().endsWith(","))) {
      return false;
    }
    // Several words may be a name, or a sentence such as "only where region = EU,".
    return !isProse(sides.name())
        || (comment.indentation() <= indentation && !hasProse(sides.list()));
  }

  private static boolean hasProse(String list) {
    for (String item : list.split(",", -1)) {
      if (!item.strip().startsWith("@") && isProse(item)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isProse(String text) {
    return !text.contains("\"") && text.strip().contains(" ");
  }
}

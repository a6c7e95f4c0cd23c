package dev.precept.processor.search;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What an accessor's name suggests, when its code is out of view. */
final class Names {
  private static final Pattern ACCESSOR = Pattern.compile("(?:get|set|is)(\\p{Lu})(.*)");

  private static final Pattern COUNTS =
      Pattern.compile(
          "(?i).*(size|length|count|index|ordinal|position|offset|line|linenumber|column|depth|level"
              + "|arity|width|height|year|month|day|hour|minute|second|major|minor|patch)");

  // Such a flag says whether another accessor has a value.
  private static final Pattern PRESENCE =
      Pattern.compile("has\\p{Lu}.*|is\\w*(Set|Empty|Present|Null|Valid|Defined|Known|Blank)\\w*");

  private Names() {}

  /** "age" for {@code getAge}. */
  static String property(String accessor) {
    Matcher matcher = ACCESSOR.matcher(accessor);
    return matcher.matches()
        ? matcher.group(1).toLowerCase(Locale.ROOT) + matcher.group(2)
        : accessor;
  }

  static boolean isCount(String accessor) {
    return COUNTS.matcher(accessor).matches();
  }

  static boolean tellsPresence(String accessor) {
    return PRESENCE.matcher(accessor).matches();
  }
}

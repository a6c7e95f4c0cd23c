package dev.precept.processor.permission;

import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.diagnostic.Text;
import dev.precept.processor.diagnostic.Word;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Validates the syntax of permission names. */
public final class PermissionNames {
  private static final Pattern OUTER_SPACE = Pattern.compile("^[\\s\\p{Z}]+|[\\s\\p{Z}]+$");

  private PermissionNames() {}

  /** Why no policy could grant exactly this name, if so. */
  public static Optional<Finding> mistakeIn(String name, Location location) {
    return faultOf(name, location)
        .map(finding -> finding.blaming(Word.whole(name, trimmed(name, location))));
  }

  /** The name without the spaces around it, if those are all that is wrong. */
  private static List<String> trimmed(String name, Location location) {
    String bare = OUTER_SPACE.matcher(name).replaceAll("");
    return faultOf(bare, location).isEmpty() ? List.of(bare) : List.of();
  }

  private static Optional<Finding> faultOf(String name, Location location) {
    if (isBlank(name)) {
      return Optional.of(
          Code.PERMISSION_UNKNOWN
              .error(location, "a permission's name may not be blank")
              .fix("name the permission, such as \"customer:read\""));
    }
    Finding.Draft draft =
        Code.PERMISSION_UNKNOWN.error(location, Text.quote(name) + " is not a permission's name");
    if (name.contains("*")) {
      return Optional.of(
          draft
              .because("a policy may grant with a wildcard, but code asks for exact names")
              .fix("name each permission; anyOf = {...} accepts one of several"));
    }
    if (name.contains(",")) {
      return Optional.of(
          draft
              .because("in a policy a comma separates two names")
              .fix("write each name as a string of its own"));
    }
    if (isSpace(name.codePointAt(0))
        || isSpace(name.codePointBefore(name.length()))
        || name.codePoints().anyMatch(Character::isISOControl)) {
      return Optional.of(
          draft
              .because("it starts or ends with a space, or has a control character")
              .fix("remove that character"));
    }
    return Optional.empty();
  }

  static boolean isBlank(String text) {
    return text.codePoints().allMatch(PermissionNames::isSpace);
  }

  private static boolean isSpace(int point) {
    return Character.isWhitespace(point) || Character.isSpaceChar(point);
  }
}

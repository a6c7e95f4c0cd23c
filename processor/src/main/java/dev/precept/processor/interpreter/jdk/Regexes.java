package dev.precept.processor.interpreter.jdk;

import dev.precept.processor.interpreter.Budget;
import dev.precept.processor.interpreter.Interpreter;
import dev.precept.processor.interpreter.UnsupportedCodeException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Runs regular expressions so that every step of their backtracking is paid for. */
final class Regexes {
  private static final String SPECIAL = ".$|()[{^?*+\\";

  private Regexes() {}

  /** Takes the class's simple name and the method's, such as {@code String.split}. */
  static Substitutes.@Nullable Substitute substitute(String method, boolean hasNoParameters) {
    return switch (method) {
      case "Pattern.compile" -> (in, self, a) -> compile(in, a[0], lastInt(a));
      case "Pattern.matcher" -> (in, self, a) -> ((Pattern) self).matcher(metered(in, a[0]));
      case "Pattern.matches" -> (in, self, a) -> matcher(in, a[0], a[1]).matches();
      case "Pattern.split" ->
          (in, self, a) -> ((Pattern) self).split(metered(in, a[0]), lastInt(a));
      case "Matcher.reset" ->
          hasNoParameters ? null : (in, self, a) -> ((Matcher) self).reset(metered(in, a[0]));
      case "String.matches" -> (in, self, a) -> matcher(in, a[0], self).matches();
      case "String.replaceAll" ->
          (in, self, a) -> matcher(in, a[0], self).replaceAll(Substitutes.text(a[1]));
      case "String.replaceFirst" ->
          (in, self, a) -> matcher(in, a[0], self).replaceFirst(Substitutes.text(a[1]));
      case "String.split" ->
          (in, self, a) -> split(in, (String) self, Substitutes.text(a[0]), lastInt(a));
      default -> null;
    };
  }

  private static String[] split(Interpreter interpreter, String text, String regex, int limit) {
    boolean isOneCharacter =
        regex.length() == 1
            ? SPECIAL.indexOf(regex.charAt(0)) < 0
            : regex.length() == 2
                && regex.charAt(0) == '\\'
                && SPECIAL.indexOf(regex.charAt(1)) >= 0;
    return isOneCharacter
        ? text.split(regex, limit)
        : compile(interpreter, regex, 0).split(metered(interpreter, text), limit);
  }

  /** Flags or a limit, both of which default to zero. */
  private static int lastInt(@Nullable Object[] arguments) {
    return arguments[arguments.length - 1] instanceof Integer given ? given : 0;
  }

  private static Matcher matcher(
      Interpreter interpreter, @Nullable Object regex, @Nullable Object text) {
    return compile(interpreter, regex, 0).matcher(metered(interpreter, text));
  }

  private static Pattern compile(Interpreter interpreter, @Nullable Object regex, int flags) {
    String source = Substitutes.text(regex);
    interpreter.budget().spend(4 + 2L * source.length());
    // Canonical equivalence expands a pattern into all its permutations.
    if ((flags & (Pattern.CANON_EQ | Pattern.COMMENTS)) != 0 || !RegexCost.isBounded(source)) {
      throw new UnsupportedCodeException("a regular expression that may backtrack for very long");
    }
    return Pattern.compile(source, flags);
  }

  private static CharSequence metered(Interpreter interpreter, @Nullable Object text) {
    return new Metered(interpreter.budget(), Substitutes.text(text));
  }

  /** Charges for each character that a regular expression reads. */
  private record Metered(Budget budget, String text) implements CharSequence {
    @Override
    public int length() {
      return text.length();
    }

    @Override
    public char charAt(int index) {
      budget.spend(1);
      return text.charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}

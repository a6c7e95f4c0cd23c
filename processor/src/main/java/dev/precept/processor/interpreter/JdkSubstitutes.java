package dev.precept.processor.interpreter;

import java.lang.reflect.Executable;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for the JDK methods that cannot be run as they are: their result depends on the locale
 * or on the run, or their time is not bounded, or the search needs to see inside.
 */
final class JdkSubstitutes {
  /** What is run in a method's place. */
  interface Substitute {
    @Nullable Object apply(Interpreter interpreter, Object receiver, @Nullable Object[] arguments);
  }

  private JdkSubstitutes() {}

  static Optional<Substitute> of(Executable method) {
    String name = method.getDeclaringClass().getSimpleName() + "." + method.getName();
    return Optional.ofNullable(
        method.getParameterCount() == 0 ? withoutArguments(name) : withArguments(name, method));
  }

  private static @Nullable Substitute withoutArguments(String name) {
    return switch (name) {
      case "String.toLowerCase" -> (m, self, a) -> ((String) self).toLowerCase(Locale.ROOT);
      case "String.toUpperCase" -> (m, self, a) -> ((String) self).toUpperCase(Locale.ROOT);
      case "String.getBytes" -> (m, self, a) -> ((String) self).getBytes(StandardCharsets.UTF_8);
      case "Object.hashCode", "Enum.hashCode" -> (m, self, a) -> JdkCall.stableHash(self);
      case "Object.toString" -> (m, self, a) -> Values.text(self);
      case "Collectors.toSet" -> (m, self, a) -> Collectors.toCollection(LinkedHashSet::new);
      case "Object.getClass" -> JdkSubstitutes::classOf;
      default -> null;
    };
  }

  private static @Nullable Substitute withArguments(String name, Executable method) {
    return switch (name) {
      case "Comparator.nullsFirst" -> (m, self, a) -> watching(m, Comparator.nullsFirst(order(a)));
      case "Comparator.nullsLast" -> (m, self, a) -> watching(m, Comparator.nullsLast(order(a)));
      case "Pattern.compile" ->
          (m, self, a) ->
              compile(m, a[0], a.length > 1 && a[1] instanceof Integer flags ? flags : 0);
      case "Pattern.matcher" -> (m, self, a) -> ((Pattern) self).matcher(metered(m, a[0]));
      case "Pattern.matches" -> (m, self, a) -> matcher(m, a[0], a[1]).matches();
      case "String.matches" -> (m, self, a) -> matcher(m, a[0], self).matches();
      case "String.replaceAll" -> (m, self, a) -> matcher(m, a[0], self).replaceAll(text(a[1]));
      case "String.replaceFirst" -> (m, self, a) -> matcher(m, a[0], self).replaceFirst(text(a[1]));
      case "String.split" -> (m, self, a) -> split(m, compile(m, a[0]), self, a);
      case "Pattern.split" -> (m, self, a) -> split(m, (Pattern) self, a[0], a);
      case "String.formatted" -> (m, self, a) -> format(Locale.ROOT, self, a[0]);
      case "String.format" ->
          (m, self, a) ->
              format(a.length == 3 ? a[0] : Locale.ROOT, a[a.length - 2], a[a.length - 1]);
      // The JDK's own sets and maps of this kind iterate in another order in each run.
      case "Set.of" -> (m, self, a) -> OrderedImmutables.setOf(spread(method, a));
      case "Set.copyOf" ->
          (m, self, a) ->
              OrderedImmutables.setOf(List.copyOf(new LinkedHashSet<>(collection(a[0]))));
      case "Map.of" -> (m, self, a) -> OrderedImmutables.mapOf(entries(spread(method, a)));
      case "Map.ofEntries" -> (m, self, a) -> OrderedImmutables.mapOf(spread(method, a));
      case "Map.copyOf" ->
          (m, self, a) ->
              OrderedImmutables.mapOf(((Map<?, ?>) Objects.requireNonNull(a[0])).entrySet());
      default -> null;
    };
  }

  private static Object classOf(
      Interpreter interpreter, Object self, @Nullable Object[] arguments) {
    if (!(self instanceof String || self instanceof Number || self instanceof Boolean)) {
      throw new UnsupportedCodeException("the class of a JDK value");
    }
    return new Interpreter.ClassObject(interpreter.source.jdkType(self.getClass().getName()));
  }

  private static @Nullable Comparator<@Nullable Object> order(@Nullable Object[] arguments) {
    return arguments[0] == null ? null : Functions.asComparator(arguments[0]);
  }

  private static Comparator<@Nullable Object> watching(
      Interpreter interpreter, Comparator<@Nullable Object> order) {
    return (a, b) -> {
      interpreter.environment.testedForNull(Values.fromJdk(a));
      return order.compare(a, b);
    };
  }

  private static String[] split(
      Interpreter interpreter,
      Pattern separator,
      @Nullable Object text,
      @Nullable Object[] arguments) {
    int limit = arguments[arguments.length - 1] instanceof Integer given ? given : 0;
    return separator.split(metered(interpreter, text), limit);
  }

  private static Matcher matcher(
      Interpreter interpreter, @Nullable Object regex, @Nullable Object text) {
    return compile(interpreter, regex).matcher(metered(interpreter, text));
  }

  private static Pattern compile(Interpreter interpreter, @Nullable Object regex) {
    return compile(interpreter, regex, 0);
  }

  private static Pattern compile(Interpreter interpreter, @Nullable Object regex, int flags) {
    interpreter.spend(4);
    // Canonical equivalence expands a pattern into all its permutations.
    if ((flags & (Pattern.CANON_EQ | Pattern.COMMENTS)) != 0 || !RegexCost.isBounded(text(regex))) {
      throw new UnsupportedCodeException("a regular expression that may backtrack for very long");
    }
    return Pattern.compile(text(regex), flags);
  }

  private static String format(
      @Nullable Object locale, @Nullable Object format, @Nullable Object values) {
    if (text(format).matches("(?s).*%[^a-zA-Z]*(\\d{4}|[tThHn]).*")) {
      throw new UnsupportedCodeException(
          "a format with a date, a hash, a line break or a very wide field");
    }
    return String.format((Locale) locale, text(format), (Object[]) values);
  }

  private static List<Object> spread(Executable method, @Nullable Object[] arguments) {
    Object elements = method.isVarArgs() ? arguments[0] : arguments;
    return List.of((Object[]) Objects.requireNonNull(elements));
  }

  private static Collection<?> collection(@Nullable Object value) {
    return (Collection<?>) Objects.requireNonNull(value);
  }

  private static List<Object> entries(List<Object> keysAndValues) {
    List<Object> entries = new ArrayList<>();
    for (int i = 0; i < keysAndValues.size(); i += 2) {
      entries.add(Map.entry(keysAndValues.get(i), keysAndValues.get(i + 1)));
    }
    return entries;
  }

  private static String text(@Nullable Object value) {
    return ((CharSequence) Objects.requireNonNull(value)).toString();
  }

  private static CharSequence metered(Interpreter interpreter, @Nullable Object value) {
    return new Metered(interpreter, text(value));
  }

  /** Charges for each character that a regular expression reads, which bounds its backtracking. */
  private record Metered(Interpreter interpreter, String text) implements CharSequence {
    @Override
    public int length() {
      return text.length();
    }

    @Override
    public char charAt(int index) {
      interpreter.spend(1);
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

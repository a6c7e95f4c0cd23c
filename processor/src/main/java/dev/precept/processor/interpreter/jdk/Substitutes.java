package dev.precept.processor.interpreter.jdk;

import dev.precept.processor.interpreter.Interpreter;
import dev.precept.processor.interpreter.UnsupportedCodeException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for the listed methods that cannot be run as they are, because their result depends on
 * the machine or their time is not bounded.
 */
final class Substitutes {
  /** What is run in a method's place. It takes and gives real values. */
  interface Substitute {
    @Nullable Object apply(Interpreter interpreter, Object receiver, @Nullable Object[] arguments);
  }

  private static final int WIDEST_FIELD = 999;

  private Substitutes() {}

  static @Nullable Substitute of(String owner, String name, String descriptor) {
    String method = owner.substring(owner.lastIndexOf('/') + 1) + "." + name;
    boolean isBare = descriptor.startsWith("()");
    return switch (method) {
      case "String.toLowerCase" ->
          isBare ? (in, self, a) -> text(self).toLowerCase(Locale.ROOT) : null;
      case "String.toUpperCase" ->
          isBare ? (in, self, a) -> text(self).toUpperCase(Locale.ROOT) : null;
      case "String.getBytes" -> (in, self, a) -> text(self).getBytes(encoding(a));
      case "String.<init>" ->
          descriptor.startsWith("([B") && !descriptor.equals("([BIII)V")
              ? (in, self, a) -> decode(a)
              : null;
      case "String.formatted" -> (in, self, a) -> format(null, text(self), a[0]);
      case "String.format" ->
          (in, self, a) ->
              format(a.length == 3 ? a[0] : null, text(a[a.length - 2]), a[a.length - 1]);
      case "Locale.getDefault" -> (in, self, a) -> Locale.ROOT;
      case "Charset.defaultCharset" -> (in, self, a) -> StandardCharsets.UTF_8;
      case "Charset.forName" -> (in, self, a) -> charset(text(a[0]));
      case "ZoneId.of" -> (in, self, a) -> fixedZone(text(a[0]));
      default -> Regexes.substitute(method, isBare);
    };
  }

  static String text(@Nullable Object value) {
    return Objects.requireNonNull(value).toString();
  }

  private static String decode(@Nullable Object[] arguments) {
    byte[] bytes = (byte[]) Objects.requireNonNull(arguments[0]);
    return arguments.length > 2
            && arguments[1] instanceof Integer offset
            && arguments[2] instanceof Integer length
        ? new String(bytes, offset, length, encoding(arguments))
        : new String(bytes, encoding(arguments));
  }

  /** The charset that the last argument gives or names, if it does. */
  private static Charset encoding(@Nullable Object[] arguments) {
    Object last =
        arguments.length == 0
            ? StandardCharsets.UTF_8
            : Objects.requireNonNull(arguments[arguments.length - 1]);
    if (last instanceof String name) {
      return charset(name);
    }
    return last instanceof Charset given ? given : StandardCharsets.UTF_8;
  }

  /** Looking for any but the standard six would ask the providers on the class path. */
  private static Charset charset(String name) {
    return switch (name.toUpperCase(Locale.ROOT)) {
      case "UTF-8", "UTF8" -> StandardCharsets.UTF_8;
      case "US-ASCII", "ASCII" -> StandardCharsets.US_ASCII;
      case "ISO-8859-1", "ISO8859_1", "LATIN1" -> StandardCharsets.ISO_8859_1;
      case "UTF-16" -> StandardCharsets.UTF_16;
      case "UTF-16BE" -> StandardCharsets.UTF_16BE;
      case "UTF-16LE" -> StandardCharsets.UTF_16LE;
      default -> throw new UnsupportedCodeException("a charset that not every JVM has");
    };
  }

  private static ZoneId fixedZone(String id) {
    String offset = id.startsWith("UTC") || id.startsWith("GMT") ? id.substring(3) : id;
    if (offset.isEmpty() || id.equals("Z") || offset.startsWith("+") || offset.startsWith("-")) {
      return ZoneId.of(id);
    }
    throw new UnsupportedCodeException("the rules of a time zone");
  }

  private static String format(@Nullable Object locale, String format, @Nullable Object values) {
    StringBuilder portable = new StringBuilder();
    int done = 0;
    for (int start = format.indexOf('%'); start >= 0; ) {
      int end = conversionAfter(format, start);
      if (format.startsWith("%n", start)) {
        portable.append(format, done, start).append('\n');
        done = end + 1;
      }
      start = format.indexOf('%', end + 1);
    }
    portable.append(format, done, format.length());
    return String.format(
        locale instanceof Locale given ? given : Locale.ROOT,
        portable.toString(),
        (Object[]) values);
  }

  /** The index of the character that ends the specifier which starts there. */
  private static int conversionAfter(String format, int start) {
    int number = 0;
    for (int at = start + 1; at < format.length(); at++) {
      char next = format.charAt(at);
      number = next >= '0' && next <= '9' ? 10 * number + (next - '0') : 0;
      if (number > WIDEST_FIELD || "tThH".indexOf(next) >= 0) {
        throw new UnsupportedCodeException("a format with a date, a hash or a very wide field");
      } else if (next == '%' || Character.isLetter(next)) {
        return at;
      }
    }
    return format.length();
  }
}

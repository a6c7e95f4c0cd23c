package dev.precept.cli.reproducer;

import dev.precept.processor.diagnostic.Text;
import dev.precept.processor.interpreter.code.Descriptors;
import java.nio.charset.Charset;
import java.time.ZoneOffset;
import java.util.Date;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Pattern;

/** Writes the JDK's plain values, which the search holds as real objects, as source. */
final class Scalars {
  private Scalars() {}

  /**
   * @param distinct whether a string must be an object of its own
   */
  @SuppressWarnings("JavaUtilDate")
  static Expression of(Object value, boolean distinct) {
    Class<?> type =
        value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass();
    String name = type.getName();
    char primitive = Descriptors.unboxed(type.descriptorString());
    if (primitive != 'L') {
      return new Expression(primitive(value), String.valueOf(primitive));
    }
    String quoted = Text.javaLiteral(value.toString());
    String text;
    if (value instanceof String) {
      text = distinct ? "new String(" + quoted + ")" : quoted;
    } else if (value instanceof Enum<?> constant) {
      text = name + "." + constant.name();
    } else if (value instanceof Number) {
      text = "new " + name + "(" + quoted + ")";
    } else if (value instanceof Date date) {
      text = "new java.util.Date(" + date.getTime() + "L)";
    } else if (value instanceof Locale locale) {
      text = "java.util.Locale.forLanguageTag(" + Text.javaLiteral(locale.toLanguageTag()) + ")";
    } else if (value instanceof Charset) {
      return new Expression(
          "java.nio.charset.Charset.forName(" + quoted + ")", Charset.class.descriptorString());
    } else {
      String factory =
          value instanceof UUID
              ? "fromString"
              : value instanceof Pattern ? "compile" : value instanceof ZoneOffset ? "of" : "parse";
      text = name + "." + factory + "(" + quoted + ")";
    }
    return new Expression(text, type.descriptorString());
  }

  private static String primitive(Object value) {
    if (value instanceof Character character) {
      return Character.isLetterOrDigit(character) && character < '~'
          ? "'" + character + "'"
          : "(char) " + (int) character;
    } else if (value instanceof Double || value instanceof Float) {
      double number = ((Number) value).doubleValue();
      String box = value.getClass().getSimpleName();
      return Double.isFinite(number)
          ? value + (value instanceof Float ? "f" : "")
          : box
              + (Double.isNaN(number)
                  ? ".NaN"
                  : number > 0 ? ".POSITIVE_INFINITY" : ".NEGATIVE_INFINITY");
    }
    return (value instanceof Byte ? "(byte) " : value instanceof Short ? "(short) " : "")
        + value
        + (value instanceof Long ? "L" : "");
  }
}

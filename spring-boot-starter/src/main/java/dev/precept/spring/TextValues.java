package dev.precept.spring;

import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds the value of a column's type that has a given text, as the generated mix-in writes it. */
final class TextValues {
  private static final Map<Class<?>, Function<String, Object>> PARSERS =
      Map.of(
          String.class, text -> text,
          Byte.class, Byte::valueOf,
          Short.class, Short::valueOf,
          Integer.class, Integer::valueOf,
          Long.class, Long::valueOf,
          BigInteger.class, BigInteger::new,
          UUID.class, UUID::fromString);

  private TextValues() {}

  /** Empty for a type with no text form. */
  static Optional<Function<String, Optional<Object>>> parserOf(Class<?> type) {
    if (type.isEnum()) {
      return Optional.of(
          text ->
              Stream.<Object>of(type.getEnumConstants())
                  .filter(each -> ((Enum<?>) each).name().equals(text))
                  .findFirst());
    }
    return Optional.ofNullable(PARSERS.get(type)).map(parser -> text -> parse(text, parser));
  }

  /** "007" parses as 7, but is not the text of 7. */
  private static Optional<Object> parse(String text, Function<String, Object> parser) {
    try {
      return Optional.of(parser.apply(text)).filter(value -> value.toString().equals(text));
    } catch (IllegalArgumentException noSuchValue) {
      return Optional.empty();
    }
  }
}

package dev.precept.law;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Boundary values of the JDK's simple types. Those most likely to find a bug come first, since a
 * record with many components uses only a few. A value that is listed twice gives two equal
 * objects, which exposes comparison by {@code ==}.
 */
final class BoundaryValues {
  private static final String INTS = "0 1 -1 2147483647 -2147483648 2 1000 1000 3 5 10 -2";
  private static final String LONGS =
      "0 1 -1 9223372036854775807 -9223372036854775808 4294967296 2 1000 1000 2147483648 3 5 10";

  /**
   * Includes triples 0, x and 2x, on which comparison with a common tolerance is not transitive.
   */
  private static final String FLOATS =
      "0 1 NaN -0.0 -1 0.3 0.6 Infinity -Infinity 2 1 0.1 0.06 0.12 0.006 0.012 6e-4 12e-4 6e-7"
          + " 12e-7 6e-10 12e-10";

  /** The year, month and day disagree about which date is first. */
  private static final String DATES =
      "2000-01-01 2000-02-29 1999-12-31 2000-01-02 2001-01-01 1970-01-01 1969-12-31 2000-01-01"
          + " 9999-12-31";

  private static final String TIMES = "00:00 12:00 23:59:59.999999999 00:00:00.000000001 00:01";

  /** The second and third are one instant. */
  private static final String MOMENTS =
      "1970-01-01T00:00Z 2000-01-01T00:00Z 2000-01-01T01:00+01:00 1969-12-31T23:59:59Z"
          + " 2000-01-01T00:00:00.000000001Z 2038-01-19T03:14:08Z 2000-01-01T00:00Z";

  /**
   * "Aa" and "BB" have the same hash code. One early string has every separator, for the records
   * and lists that reach no further.
   */
  private static final String STRINGS =
      "~a~A~b~ab~a~B~ ~a,b;c:d=e|f/g\\h\"i'j\nk~Aa~BB~1~2~10~01~\u00e9~\ud83d\ude00"
          + "~,~;~:~=~|~/~\\~\"~'~\n~\r\n~\t";

  private BoundaryValues() {}

  static Optional<List<?>> of(Class<?> type) {
    Class<?> boxed = Samples.box(type);
    return Stream.<List<?>>of(
            parse(INTS, Integer::valueOf),
            List.of(STRINGS.split("~")),
            parse(LONGS, Long::valueOf),
            parse("0 1 -1 32767 -32768 2 1000 1000", Short::valueOf),
            parse("0 1 -1 127 -128 2", Byte::valueOf),
            parse(FLOATS + " 1.7976931348623157e308 4.9e-324", Double::valueOf),
            parse(FLOATS + " 3.4028235e38 1.4e-45", Float::valueOf),
            List.of(false, true),
            List.of('a', 'A', 'b', '0', ' ', '\u00e9', Character.MIN_VALUE, Character.MAX_VALUE),
            parse(LONGS + " 18446744073709551616", BigInteger::new),
            parse("0 1 1.0 -1 0.3 0.6 0.00 0.01 2 1 10 1e20", BigDecimal::new),
            parse(DATES, LocalDate::parse),
            parse(TIMES, LocalTime::parse),
            parse(MOMENTS, text -> OffsetDateTime.parse(text).toLocalDateTime()),
            parse(MOMENTS, text -> OffsetDateTime.parse(text).toInstant()),
            parse(MOMENTS, OffsetDateTime::parse),
            parse(MOMENTS, ZonedDateTime::parse),
            parse("PT0S PT1S PT-1S PT0.000000001S PT1M P1D P36500D PT1S", Duration::parse),
            parse(LONGS, text -> new UUID(Long.parseLong(text), 0)),
            parse("EUR USD JPY", Currency::getInstance))
        // So Object, Comparable and Number get integers, and CharSequence gets strings.
        .filter(values -> boxed.isInstance(values.get(0)))
        .findFirst();
  }

  private static List<?> parse(String words, Function<String, ?> parser) {
    return Stream.of(words.split(" ")).map(parser).toList();
  }
}

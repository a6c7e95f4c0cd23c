package dev.precept.processor.search;

import dev.precept.processor.interpreter.Primitives;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.type.TypeKind;

/** The values tried for a number. {@code exact} gives the nearest value of its type. */
record NumberDomain(
    boolean fractional,
    Function<BigDecimal, Object> exact,
    List<Object> simplest,
    List<Object> extremes)
    implements Domain {
  private static final int MOST_CONSTANTS = 12;
  private static final Pattern NUMERAL = Pattern.compile("-?\\d+(\\.\\d+)?(E-?\\d{1,2})?");

  private NumberDomain(
      boolean fractional, Function<BigDecimal, Object> exact, List<Object> extremes) {
    this(fractional, exact, decimals("0", "1", "2").stream().map(exact).toList(), extremes);
  }

  static NumberDomain of(TypeKind kind) {
    Function<BigDecimal, Object> exact = value -> Primitives.convert(value, kind);
    List<Object> extremes =
        switch (kind) {
          case BYTE -> List.of(Byte.MIN_VALUE, Byte.MAX_VALUE);
          case SHORT -> List.of(Short.MIN_VALUE, Short.MAX_VALUE);
          case INT ->
              List.of(2_000_000_000, -2_000_000_000, 65_536, Integer.MAX_VALUE, Integer.MIN_VALUE);
          case LONG ->
              List.of(
                  2_000_000_000L,
                  4_000_000_000L,
                  1L << 31,
                  1L << 32,
                  Long.MAX_VALUE,
                  Long.MIN_VALUE);
          default ->
              Stream.of(
                      -0.0,
                      3e9,
                      1e30,
                      Double.NaN,
                      Double.POSITIVE_INFINITY,
                      Double.NEGATIVE_INFINITY)
                  .map(value -> Primitives.convert(value, kind))
                  .toList();
        };
    return new NumberDomain(kind == TypeKind.FLOAT || kind == TypeKind.DOUBLE, exact, extremes);
  }

  static NumberDomain decimals() {
    return new NumberDomain(true, value -> value, large(value -> value));
  }

  static NumberDomain integers() {
    return new NumberDomain(false, BigDecimal::toBigInteger, large(BigDecimal::toBigInteger));
  }

  /** The sizes of the code's constants, without those that any comparator has. */
  static List<BigDecimal> among(Set<Object> constants) {
    return constants.stream()
        .map(String::valueOf)
        .filter(text -> text.length() < 24 && NUMERAL.matcher(text).matches())
        .map(text -> plain(new BigDecimal(text).abs()))
        .filter(size -> size.signum() != 0 && size.compareTo(BigDecimal.ONE) != 0)
        .distinct()
        .limit(MOST_CONSTANTS)
        .toList();
  }

  @Override
  public List<List<Object>> groups(Set<Object> constants) {
    List<List<Object>> groups = new ArrayList<>();
    // 1000 is past the cache of small boxes, and 1.0 differs from 1 as a BigDecimal.
    groups.add(
        group(
            fractional ? decimals("0.6", "1.2", "-1", "1.0") : decimals("3", "10", "-1", "1000")));
    List<BigDecimal> sizes = among(constants);
    sizes.forEach(size -> groups.add(group(around(size))));
    if (sizes.size() > 1) {
      groups.add(group(sizes));
    }
    return groups;
  }

  /** The constant may be a bound, a tolerance, a bucket's width, a scale or a ratio. */
  private List<BigDecimal> around(BigDecimal size) {
    List<BigDecimal> values = new ArrayList<>();
    if (!fractional && size.compareTo(BigDecimal.ONE) > 0) {
      values.addAll(List.of(size.subtract(BigDecimal.ONE), size, size.add(BigDecimal.ONE)));
      values.add(size.negate());
    }
    if (fractional) {
      values.addAll(List.of(times(size, "0.6"), times(size, "1.2"), size, size.negate()));
      BigDecimal inverse = BigDecimal.ONE.divide(size, new MathContext(2));
      values.addAll(List.of(times(inverse, "0.4"), times(inverse, "0.8"), times(inverse, "1.2")));
    }
    BigDecimal fraction = size.subtract(new BigDecimal(size.toBigInteger()));
    BigDecimal share = fraction.signum() == 0 ? size.movePointLeft(2) : fraction;
    if (share.compareTo(BigDecimal.ONE) < 0) {
      BigDecimal hundred = BigDecimal.valueOf(100);
      values.addAll(
          List.of(hundred, hundred.add(times(share, "60")), hundred.add(times(share, "120"))));
    }
    return values;
  }

  private List<Object> group(List<BigDecimal> values) {
    return values.stream().map(exact).distinct().toList();
  }

  private static BigDecimal times(BigDecimal value, String factor) {
    return plain(value.multiply(new BigDecimal(factor)));
  }

  private static BigDecimal plain(BigDecimal value) {
    BigDecimal stripped = value.stripTrailingZeros();
    return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
  }

  private static List<BigDecimal> decimals(String... values) {
    return Arrays.stream(values).map(BigDecimal::new).toList();
  }

  private static List<Object> large(Function<BigDecimal, Object> exact) {
    return decimals("2000000000", "4000000000", "4294967296").stream().map(exact).toList();
  }
}

package dev.precept.processor.search.domain;

import dev.precept.processor.interpreter.Values;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The values tried for a number. */
public final class NumberDomain implements Domain {
  private static final int MOST_CONSTANTS = 12;
  private static final double LARGEST_ORDINARY_INT = 1e9;
  private static final double LARGEST_ORDINARY_LONG = 0x1p62;

  // A primitive's descriptor, or 'b' for BigInteger and 'd' for BigDecimal.
  private final char kind;
  private final List<Object> simplest;

  NumberDomain(char kind) {
    this.kind = kind;
    this.simplest = numbers("0", "1", "2");
  }

  /** The sizes of the code's constants, without those that any comparator has. */
  static List<BigDecimal> among(Set<Object> constants) {
    Set<BigDecimal> sizes = new LinkedHashSet<>();
    for (Object constant : constants) {
      if (sizes.size() < MOST_CONSTANTS && isNumeral(constant)) {
        BigDecimal size = plain(new BigDecimal(constant.toString()).abs());
        if (size.signum() != 0 && size.compareTo(BigDecimal.ONE) != 0) {
          sizes.add(size);
        }
      }
    }
    return List.copyOf(sizes);
  }

  private static boolean isNumeral(Object constant) {
    if (constant instanceof Number number) {
      double size = Math.abs(number.doubleValue());
      return size < 1e30 && size > 1e-30;
    }
    return constant instanceof String text
        && !text.isEmpty()
        && text.length() < 20
        && Character.isDigit(text.charAt(text.length() - 1))
        && text.matches("-?[0-9]+(\\.[0-9]+)?");
  }

  @Override
  public List<Object> simplest() {
    return simplest;
  }

  @Override
  public List<List<Object>> groups(Set<Object> constants) {
    List<List<Object>> groups = new ArrayList<>();
    // 1000 is past the cache of small boxes, and 1.0 differs from 1 as a BigDecimal.
    groups.add(
        isFractional() ? numbers("0.6", "1.2", "-1", "1.0") : numbers("3", "10", "-1", "1000"));
    List<BigDecimal> sizes = among(constants);
    for (BigDecimal size : sizes) {
      groups.add(group(around(size)));
    }
    if (sizes.size() > 1) {
      groups.add(group(sizes));
    }
    return groups;
  }

  /** Those of an int set the high bit of a byte or a short, as when several are packed into one. */
  @Override
  public List<Object> large() {
    return switch (kind) {
      case 'B' -> List.of(Byte.MIN_VALUE, Byte.MAX_VALUE);
      case 'S' -> List.of(Short.MIN_VALUE, Short.MAX_VALUE);
      case 'I' -> List.of(65_536, 50_000, 128, 255, 32_768);
      default -> numbers("2000000000", "4000000000", "2147483648", "4294967296");
    };
  }

  @Override
  public List<Object> extremes() {
    return switch (kind) {
      case 'I' -> List.of(2_000_000_000, -2_000_000_000, Integer.MAX_VALUE, Integer.MIN_VALUE);
      case 'J' -> List.of(Long.MAX_VALUE, Long.MIN_VALUE);
      case 'F' -> List.of(Float.NaN, -0f, 1e30f, Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY);
      case 'D' ->
          List.of(Double.NaN, -0d, 1e30, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
      default -> List.of();
    };
  }

  @Override
  public boolean isExtreme(Object value) {
    if (!(value instanceof Number number) || Character.isLowerCase(kind)) {
      return false;
    }
    double exact = number.doubleValue();
    return Double.isNaN(exact)
        || Double.compare(exact, -0d) == 0
        || Math.abs(exact) > (kind == 'I' ? LARGEST_ORDINARY_INT : LARGEST_ORDINARY_LONG);
  }

  private boolean isFractional() {
    return kind == 'F' || kind == 'D' || kind == 'd';
  }

  /** The constant may be a bound, a tolerance, a bucket's width, a scale or a ratio. */
  private List<BigDecimal> around(BigDecimal size) {
    List<BigDecimal> values = new ArrayList<>();
    if (isFractional()) {
      values.addAll(List.of(times(size, "0.6"), times(size, "1.2"), size, size.negate()));
      BigDecimal inverse = BigDecimal.ONE.divide(size, new MathContext(2));
      values.addAll(List.of(times(inverse, "0.4"), times(inverse, "0.8"), times(inverse, "1.2")));
    } else if (size.compareTo(BigDecimal.ONE) > 0) {
      values.addAll(
          List.of(size.subtract(BigDecimal.ONE), size, size.add(BigDecimal.ONE), size.negate()));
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

  private List<Object> numbers(String... numerals) {
    List<BigDecimal> values = new ArrayList<>();
    for (String numeral : numerals) {
      values.add(new BigDecimal(numeral));
    }
    return group(values);
  }

  private List<Object> group(List<BigDecimal> values) {
    Set<Object> group = new LinkedHashSet<>();
    for (BigDecimal value : values) {
      group.add(kind == 'b' ? value.toBigInteger() : Values.box(value, kind));
    }
    return List.copyOf(group);
  }

  private static BigDecimal times(BigDecimal value, String factor) {
    return plain(value.multiply(new BigDecimal(factor)));
  }

  private static BigDecimal plain(BigDecimal value) {
    BigDecimal stripped = value.stripTrailingZeros();
    return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
  }
}

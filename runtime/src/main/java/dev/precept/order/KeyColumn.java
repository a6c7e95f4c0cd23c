package dev.precept.order;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.UUID;

/**
 * Takes one key of each element of a sort, as a <i>rank</i>: a {@code long} that never contradicts
 * the key's order. Only generated code calls it.
 */
public final class KeyColumn {
  // Missing values and values out of range share these two ranks, so a tie on them proves nothing.
  static final long FIRST = Long.MIN_VALUE;
  static final long LAST = Long.MAX_VALUE;

  private static final long NANOS_PER_SECOND = 1_000_000_000;
  private static final long MOST_SECONDS = Long.MAX_VALUE / NANOS_PER_SECOND - 1;

  /** What equal ranks mean. */
  enum Kind {
    /** The keys tie. */
    EXACT,
    /** The keys may still differ. */
    ROUGH,
    /** Nothing yet: the keys are in {@link #texts}. */
    TEXT,
    /** The key has no rank. */
    NONE
  }

  final Ranks ranks;

  /** By the element's original position. */
  String[] texts = {};

  Kind kind = Kind.EXACT;
  private int next;
  private long flip;

  KeyColumn(Ranks ranks) {
    this.ranks = ranks;
  }

  void start(int from, boolean descending) {
    next = from;
    flip = descending ? -1 : 0;
    kind = Kind.EXACT;
  }

  /** The key is missing, and goes before all others. */
  public void first() {
    ranks.values[next++] = FIRST;
  }

  /** The key is missing, and goes after all others. */
  public void last() {
    ranks.values[next++] = LAST;
  }

  /** Only a comparison can order this key. */
  public void none() {
    kind = Kind.NONE;
  }

  public void add(long key) {
    ranks.values[next++] = key ^ flip;
  }

  public void add(double key) {
    long bits = Double.doubleToLongBits(key);
    add(bits < 0 ? bits ^ Long.MAX_VALUE : bits);
  }

  public void add(boolean key) {
    add(key ? 1 : 0);
  }

  @SuppressWarnings("EnumOrdinal") // An enum's order is that of its ordinals.
  public void add(Enum<?> key) {
    add(key.ordinal());
  }

  public void add(String key) {
    if (texts.length == 0) {
      texts = new String[ranks.values.length];
    }
    kind = Kind.TEXT;
    texts[ranks.positions[next]] = key;
    add(0);
  }

  public void add(Instant key) {
    addTime(key.getEpochSecond(), key.getNano());
  }

  public void add(Duration key) {
    addTime(key.getSeconds(), key.getNano());
  }

  public void add(LocalDate key) {
    add(((long) key.getYear() << 9) + (key.getMonthValue() << 5) + key.getDayOfMonth());
  }

  public void add(LocalTime key) {
    add(key.toNanoOfDay());
  }

  @SuppressWarnings("JavaLocalDateTimeGetNano") // The seconds are in the first argument.
  public void add(LocalDateTime key) {
    addTime(key.toEpochSecond(ZoneOffset.UTC), key.getNano());
  }

  public void add(OffsetDateTime key) {
    kind = Kind.ROUGH;
    addTime(key.toEpochSecond(), key.getNano());
  }

  public void add(ZonedDateTime key) {
    kind = Kind.ROUGH;
    addTime(key.toEpochSecond(), key.getNano());
  }

  @SuppressWarnings("JavaUtilDate") // It is the user's key.
  public void add(Date key) {
    kind = Kind.ROUGH;
    add(key.getTime());
  }

  public void add(BigDecimal key) {
    kind = Kind.ROUGH;
    add(key.doubleValue());
  }

  public void add(BigInteger key) {
    kind = Kind.ROUGH;
    add(key.doubleValue());
  }

  public void add(UUID key) {
    kind = Kind.ROUGH;
    add(key.getMostSignificantBits());
  }

  private void addTime(long seconds, int nanos) {
    add(
        seconds > MOST_SECONDS
            ? LAST
            : seconds < -MOST_SECONDS ? FIRST : seconds * NANOS_PER_SECOND + nanos);
  }

  static boolean isExtreme(long rank) {
    return rank == FIRST || rank == LAST;
  }
}

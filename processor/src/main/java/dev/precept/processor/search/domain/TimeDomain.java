package dev.precept.processor.search.domain;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The values tried for a date, time or duration.
 *
 * @param after gives a value from its offset
 * @param elsewhere the first values again, as clocks in another zone show them
 */
record TimeDomain(Duration finest, Function<Duration, Object> after, List<Object> elsewhere)
    implements Domain {
  private static final LocalDateTime LOCAL = LocalDateTime.of(2020, 1, 1, 0, 0);
  private static final Instant START = LOCAL.toInstant(ZoneOffset.UTC);
  private static final ZoneOffset EAST = ZoneOffset.ofHours(1);
  private static final Duration MILLI = Duration.ofMillis(1);
  private static final Duration DAY = Duration.ofDays(1);
  private static final List<Duration> UNITS =
      List.of(MILLI, Duration.ofSeconds(1), Duration.ofMinutes(1), Duration.ofHours(1), DAY);

  private TimeDomain(Duration finest, Function<Duration, Object> after) {
    this(finest, after, List.of());
  }

  static @Nullable Domain of(String className) {
    return switch (className) {
      case "java/time/Instant" -> new TimeDomain(MILLI, START::plus);
      case "java/util/Date" -> new TimeDomain(MILLI, offset -> Date.from(START.plus(offset)));
      case "java/time/Duration" -> new TimeDomain(MILLI, offset -> offset);
      case "java/time/LocalTime" -> new TimeDomain(MILLI, LocalTime.MIDNIGHT::plus);
      case "java/time/LocalDateTime" -> new TimeDomain(MILLI, LOCAL::plus);
      case "java/time/OffsetTime" ->
          zoned((instant, zone) -> instant.atOffset(zone).toOffsetTime());
      case "java/time/OffsetDateTime" -> zoned(Instant::atOffset);
      case "java/time/ZonedDateTime" -> zoned(Instant::atZone);
      case "java/time/LocalDate" -> new TimeDomain(DAY, offset -> LOCAL.plus(offset).toLocalDate());
      case "java/time/YearMonth" ->
          new TimeDomain(DAY, offset -> YearMonth.from(LOCAL).plusMonths(offset.toDays()));
      case "java/time/Year" -> Scalars.choices(Year.of(2020), Year.of(2021), Year.of(2022));
      case "java/time/Period" ->
          Scalars.choices(
              Period.ZERO,
              Period.ofDays(1),
              Period.ofMonths(1),
              Period.ofDays(30),
              Period.ofDays(31));
      case "java/time/ZoneId", "java/time/ZoneOffset" ->
          Scalars.choices(ZoneOffset.UTC, EAST, ZoneOffset.ofHours(-5));
      case "java/time/DayOfWeek" -> Scalars.choices((Object[]) DayOfWeek.values());
      case "java/time/Month" -> Scalars.choices((Object[]) Month.values());
      case "java/time/temporal/ChronoUnit" -> Scalars.choices((Object[]) ChronoUnit.values());
      default -> null;
    };
  }

  private static TimeDomain zoned(BiFunction<Instant, ZoneOffset, Object> in) {
    return new TimeDomain(
        MILLI,
        offset -> in.apply(START.plus(offset), ZoneOffset.UTC),
        List.of(in.apply(START, EAST), in.apply(START.minusSeconds(3600), EAST)));
  }

  @Override
  public List<Object> simplest() {
    Duration step = finest.equals(DAY) ? DAY : Duration.ofHours(1);
    return group(Stream.of(Duration.ZERO, step, step.multipliedBy(2)));
  }

  /** Any unit may be one that the code rounds to, and any constant a tolerance in any unit. */
  @Override
  public List<List<Object>> groups(Set<Object> constants) {
    List<List<Object>> groups = new ArrayList<>(List.of(elsewhere));
    groups.add(group(Stream.of(20, 31, 40, 220, 366, 440).map(Duration::ofDays)));
    List<Long> counts = new ArrayList<>(List.of(1L));
    NumberDomain.among(constants).stream()
        .filter(size -> size.scale() == 0 && size.precision() < 10)
        .limit(3)
        .forEach(size -> counts.add(size.longValue()));
    for (long count : counts) {
      groups.add(
          group(
              UNITS.stream()
                  .filter(
                      unit ->
                          unit.compareTo(finest) >= 0 && (count < 100_000 || unit.equals(MILLI)))
                  .flatMap(unit -> steps(unit, count))));
    }
    return groups;
  }

  @Override
  public List<Object> large() {
    return group(Stream.of(15_000, 30_000).map(Duration::ofDays));
  }

  /** Each step is within the tolerance, and the two together are not. */
  private static Stream<Duration> steps(Duration unit, long count) {
    Duration step =
        count < 5 ? unit.multipliedBy(count * 9).dividedBy(10) : unit.multipliedBy(count * 7 / 10);
    return Stream.of(step, step.multipliedBy(2));
  }

  private List<Object> group(Stream<Duration> offsets) {
    return offsets.map(after).distinct().toList();
  }
}

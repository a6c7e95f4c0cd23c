package dev.precept.processor.search;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The values tried for a date, time or duration: {@code after} gives one from an offset. */
record TimeDomain(Duration finest, Function<Duration, Object> after) implements Domain {
  private static final Instant START = Instant.parse("2020-01-01T00:00:00Z");
  private static final LocalDateTime LOCAL = LocalDateTime.ofInstant(START, ZoneOffset.UTC);
  private static final Duration MILLI = Duration.ofMillis(1);
  private static final Duration DAY = Duration.ofDays(1);
  private static final List<Duration> UNITS =
      List.of(MILLI, Duration.ofSeconds(1), Duration.ofMinutes(1), Duration.ofHours(1), DAY);

  static Optional<Domain> of(String className) {
    return Optional.ofNullable(
        switch (className) {
          case "java.time.Instant" -> new TimeDomain(MILLI, START::plus);
          case "java.util.Date" -> new TimeDomain(MILLI, offset -> Date.from(START.plus(offset)));
          case "java.time.Duration" -> new TimeDomain(MILLI, offset -> offset);
          case "java.time.LocalTime" -> new TimeDomain(MILLI, LocalTime.MIDNIGHT::plus);
          case "java.time.LocalDateTime" -> new TimeDomain(MILLI, LOCAL::plus);
          case "java.time.OffsetDateTime" ->
              new TimeDomain(MILLI, START.atOffset(ZoneOffset.UTC)::plus);
          case "java.time.ZonedDateTime" ->
              new TimeDomain(MILLI, START.atZone(ZoneOffset.UTC)::plus);
          case "java.time.LocalDate" ->
              new TimeDomain(DAY, offset -> LOCAL.plus(offset).toLocalDate());
          case "java.time.YearMonth" ->
              new TimeDomain(DAY, offset -> YearMonth.from(LOCAL).plusMonths(offset.toDays()));
          default -> null;
        });
  }

  @Override
  public List<Object> simplest() {
    Duration step = finest.equals(DAY) ? DAY : Duration.ofHours(1);
    return group(Stream.of(Duration.ZERO, step, step.multipliedBy(2)));
  }

  /** Any unit may be one that the code rounds to, and any constant a tolerance in any unit. */
  @Override
  public List<List<Object>> groups(Set<Object> constants) {
    List<List<Object>> groups = new ArrayList<>();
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
  public List<Object> extremes() {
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

package dev.precept.processor.permission.audit;

import dev.precept.processor.model.Annotations;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.VariableElement;

/** Words the schedule that a {@code @Scheduled} annotation gives. */
final class Schedules {
  private Schedules() {}

  static String describe(AnnotationMirror scheduled) {
    TimeUnit unit =
        Annotations.values(scheduled, "timeUnit", VariableElement.class).stream()
            .map(constant -> TimeUnit.valueOf(constant.getSimpleName().toString()))
            .findFirst()
            .orElse(TimeUnit.MILLISECONDS);
    return Stream.of("fixedRate", "fixedDelay", "fixedRateString", "fixedDelayString", "every")
        .flatMap(member -> Annotations.values(scheduled, member, Object.class).stream())
        .map(
            period ->
                "every " + (period instanceof Long count ? shortly(unit.toMillis(count)) : period))
        .findFirst()
        .or(() -> Annotations.string(scheduled, "cron").map("cron "::concat))
        .orElse("@Scheduled");
  }

  /** "1h30m", for ninety minutes. */
  private static String shortly(long millis) {
    return millis < 1000
        ? millis + "ms"
        : Duration.ofMillis(millis).toString().substring(2).toLowerCase(Locale.ROOT);
  }
}

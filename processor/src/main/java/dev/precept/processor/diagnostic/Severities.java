package dev.precept.processor.diagnostic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The plugin's arguments, such as {@code error=ordering off=ordering.nan}. */
public final class Severities {
  private enum Level {
    ERROR,
    WARN,
    NOTE,
    OFF
  }

  private record Setting(Level level, int specificity) {}

  private static final Map<String, Level> LEVELS =
      Map.of("error", Level.ERROR, "warn", Level.WARN, "note", Level.NOTE, "off", Level.OFF);

  private final Map<Code, Setting> settings = new EnumMap<>(Code.class);
  private final List<Finding> mistakes = new ArrayList<>();

  /** A code beats its prefix, and between equals the later argument wins. */
  public Severities(List<String> arguments) {
    arguments.forEach(this::read);
  }

  /** What was wrong with the arguments themselves. */
  public List<Finding> mistakes() {
    return List.copyOf(mistakes);
  }

  /** The finding at its configured severity, or nothing if it is switched off. */
  public Optional<Finding> apply(Finding finding) {
    Setting setting = settings.get(finding.code());
    if (setting == null || finding.isLocked()) {
      return Optional.of(finding);
    }
    return switch (setting.level()) {
      case ERROR -> Optional.of(finding.withSeverity(Severity.ERROR));
      case WARN -> Optional.of(finding.withSeverity(Severity.WARNING));
      case NOTE -> Optional.of(finding.withSeverity(Severity.NOTE));
      case OFF -> Optional.empty();
    };
  }

  private void read(String argument) {
    if (EntryPointsOption.matches(argument)) {
      mistakes.addAll(EntryPointsOption.mistakesIn(argument));
      return;
    }
    int equals = argument.indexOf('=');
    Level level = equals < 0 ? null : LEVELS.get(argument.substring(0, equals));
    if (level == null) {
      mistakes.add(
          Code.OPTION
              .error(Location.COMPILATION, "the plugin has no option " + Text.quote(argument))
              .fix(
                  "write error=, warn= or off= and a code, as in -Xplugin:\"Precept error=ordering\","
                      + " or entry-points= and an annotation"));
      return;
    }
    for (String selector : argument.substring(equals + 1).split(",", -1)) {
      select(selector, level);
    }
  }

  private void select(String selector, Level level) {
    List<Code> selected =
        Arrays.stream(Code.values()).filter(code -> code.isSelectedBy(selector)).toList();
    if (selected.isEmpty()) {
      mistakes.add(unknown(selector));
    } else if (level != Level.ERROR && selected.stream().anyMatch(Code::guardsPermission)) {
      mistakes.add(
          Code.OPTION
              .warning(
                  Location.COMPILATION, "no option lowers " + selector + ", so it stays an error")
              .fix("remove the option, and mark code that needs no check @Privileged(\"reason\")"));
    }
    Setting setting = new Setting(level, Code.withoutStar(selector).length());
    for (Code code : selected) {
      settings.merge(
          code, setting, (old, now) -> old.specificity() > now.specificity() ? old : now);
    }
  }

  private static Finding unknown(String selector) {
    List<String> selectors =
        Arrays.stream(Code.values())
            .flatMap(code -> Stream.of(code.id(), code.id().split("\\.", -1)[0]))
            .toList();
    return Code.OPTION
        .error(Location.COMPILATION, Text.quote(selector) + " is not one of Precept's codes")
        .fix(
            Spelling.advice(
                Spelling.nearest(selector, selectors),
                "name a code as a message shows it after \"precept:\", or its prefix"));
  }
}

package dev.precept.processor.diagnostic;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The options that change severities, such as {@code error=ordering off=ordering.nan}. */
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
  private final Consumer<Finding> mistakes;

  Severities(Consumer<Finding> mistakes) {
    this.mistakes = mistakes;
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

  /** Whether {@code error=} names this very code, and not only a prefix of it. */
  public boolean isNamedAsError(Code code) {
    return new Setting(Level.ERROR, code.id().length()).equals(settings.get(code));
  }

  /**
   * Takes an argument, or returns false if it sets no severity. A code beats its prefix, and
   * between equals the later argument wins.
   */
  boolean read(String name, String selectors) {
    Level level = LEVELS.get(name);
    if (level == null) {
      return false;
    }
    for (String selector : selectors.split(",", -1)) {
      select(selector, level);
    }
    return true;
  }

  private void select(String selector, Level level) {
    List<Code> selected = Code.selectedBy(selector);
    if (selected.isEmpty()) {
      mistakes.accept(unknown(selector));
    } else if (level != Level.ERROR && selected.stream().anyMatch(Code::guardsPermission)) {
      mistakes.accept(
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
    return Code.OPTION
        .error(Location.COMPILATION, Text.quote(selector) + " is not one of Precept's codes")
        .fix(
            Spelling.advice(
                Code.selectorsNear(selector),
                "name a code as a message shows it after \"precept:\", or its prefix"));
  }
}

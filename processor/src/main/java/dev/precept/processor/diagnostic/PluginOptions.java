package dev.precept.processor.diagnostic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What follows {@code -Xplugin:Precept}, or {@code -Aprecept=} where no plugin runs. */
public final class PluginOptions {
  /** The name of the processor's option. */
  public static final String PROCESSOR_OPTION = "precept";

  private static final String BASELINE = "baseline=";
  private static final String WRITE_BASELINE = "write-baseline=";
  private static final Pattern OPTION = Pattern.compile("[a-z-]+=.*");

  private final List<Finding> mistakes = new ArrayList<>();
  private final Severities severities = new Severities(mistakes::add);
  private @Nullable FileOption baseline;
  private @Nullable FileOption baselineToWrite;

  public PluginOptions(List<String> words) {
    joinPaths(words).forEach(this::read);
  }

  /**
   * The same options without {@code write-baseline=}, for a run that checks only part of a build.
   */
  public static List<String> readOnly(List<String> words) {
    return joinPaths(words).stream().filter(word -> !word.startsWith(WRITE_BASELINE)).toList();
  }

  public Severities severities() {
    return severities;
  }

  public Optional<FileOption> baseline() {
    return Optional.ofNullable(baseline);
  }

  public Optional<FileOption> baselineToWrite() {
    return Optional.ofNullable(baselineToWrite);
  }

  /** What was wrong with the options themselves. */
  public List<Finding> mistakes() {
    return List.copyOf(mistakes);
  }

  /** javac splits at every space, even within quotes, so a path runs on to the next option. */
  private static List<String> joinPaths(List<String> words) {
    List<String> arguments = new ArrayList<>();
    boolean inPath = false;
    for (String word : words) {
      if (inPath && !OPTION.matcher(word).matches()) {
        int last = arguments.size() - 1;
        arguments.set(last, arguments.get(last) + " " + word);
      } else {
        arguments.add(word);
        inPath = word.startsWith(BASELINE) || word.startsWith(WRITE_BASELINE);
      }
    }
    return arguments;
  }

  private void read(String argument) {
    int equals = argument.indexOf('=');
    String value = argument.substring(equals + 1);
    if (argument.startsWith(BASELINE)) {
      baseline = file(argument, value);
    } else if (argument.startsWith(WRITE_BASELINE)) {
      baselineToWrite = file(argument, value);
    } else if (EntryPointsOption.matches(argument)) {
      mistakes.addAll(EntryPointsOption.mistakesIn(argument));
    } else if (equals < 0 || !severities.read(argument.substring(0, equals), value)) {
      mistakes.add(
          Code.OPTION
              .at(Location.COMPILATION, "the plugin has no option " + Text.quote(argument))
              .because("the other options are baseline=, write-baseline= and entry-points=")
              .fix(
                  "write error=, warn=, note= or off= and a code,"
                      + " as in -Xplugin:\"Precept error=ordering\""));
    }
  }

  private @Nullable FileOption file(String argument, String value) {
    Optional<FileOption> file = FileOption.parse(value);
    if (file.isEmpty()) {
      mistakes.add(
          Code.OPTION
              .at(Location.COMPILATION, Text.quote(argument) + " names no file")
              .fix("put a path after the =, as in baseline=precept-baseline.txt"));
    }
    return file.orElse(null);
  }
}

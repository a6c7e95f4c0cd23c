package dev.precept.processor.report;

import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.diagnostic.PluginOptions;
import dev.precept.processor.diagnostic.Severity;
import dev.precept.processor.diagnostic.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Applies {@code baseline=} and {@code write-baseline=} to the findings of one compilation. */
final class BaselineFilter {
  private final List<Finding> mistakes = new ArrayList<>();
  private final Map<Baseline.Entry, Integer> seen = new HashMap<>();
  private final Set<String> checkedClasses = new HashSet<>();
  private Baseline listed = Baseline.EMPTY;
  private @Nullable Path output;

  BaselineFilter(PluginOptions options, @Nullable Path source) {
    Optional<Path> toWrite = options.baselineToWrite().map(file -> file.locate(source));
    if (toWrite.isEmpty()) {
      options.baseline().ifPresent(file -> read(file.locate(source)));
      return;
    }
    toWrite.filter(Files::exists).ifPresent(this::read);
    // A file that does not parse may be no baseline at all, so it is never overwritten.
    if (mistakes.stream().noneMatch(mistake -> mistake.severity() == Severity.ERROR)) {
      output = toWrite.get();
    }
  }

  List<Finding> mistakes() {
    return mistakes;
  }

  /** Counts the finding, and says whether the baseline accepts it. */
  boolean accepts(Code code, List<Member> members) {
    if (!code.fitsBaseline()) {
      return false;
    }
    for (Member member : members) {
      Baseline.Entry entry = new Baseline.Entry(code, member);
      if (output != null || seen.getOrDefault(entry, 0) < listed.counts().getOrDefault(entry, 0)) {
        seen.merge(entry, 1, Integer::sum);
        return true;
      }
    }
    return false;
  }

  void checked(String topLevelClass) {
    checkedClasses.add(topLevelClass);
  }

  /** Writes the file if an option asks for that, and returns the failure if there is one. */
  Optional<Finding> finish(Set<Code> checkedCodes) {
    if (output == null) {
      return Optional.empty();
    }
    try {
      Files.writeString(output, listed.updated(checkedClasses, checkedCodes, seen).text());
      return Optional.empty();
    } catch (IOException failure) {
      return Optional.of(
          Code.OPTION
              .at(Location.COMPILATION, describe(output) + " cannot be written")
              .because(failure.toString())
              .fix("name a file in a folder that exists, and that the build may write to"));
    }
  }

  private void read(Path file) {
    try {
      listed = BaselineParser.parse(Files.readAllBytes(file), problem -> report(problem, file));
    } catch (NoSuchFileException missing) {
      mistakes.add(
          Code.OPTION
              .at(Location.COMPILATION, describe(file) + " does not exist")
              .fix("correct the path, or build once with write-baseline= in place of baseline="));
    } catch (IOException failure) {
      mistakes.add(
          Code.OPTION
              .at(Location.COMPILATION, describe(file) + " cannot be read")
              .because(failure.toString())
              .fix("name a text file that the build may read"));
    }
  }

  private void report(BaselineParser.Problem problem, Path file) {
    String summary = "line " + problem.line() + " of " + describe(file) + ": " + problem.summary();
    Finding.Draft draft =
        problem.malformed()
            ? Code.OPTION.error(Location.COMPILATION, summary)
            : Code.OPTION.warning(Location.COMPILATION, summary);
    mistakes.add(draft.fix(problem.fix()));
  }

  private static String describe(Path file) {
    return "the baseline " + Text.literal(file.toString());
  }
}

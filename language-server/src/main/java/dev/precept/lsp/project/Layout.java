package dev.precept.lsp.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What is known of one workspace folder.
 *
 * @param buildFiles the files whose creation, change or deletion may change this layout
 * @param problems what to tell the user, each with its cause and fix. The sets are then a best
 *     guess.
 */
public record Layout(List<SourceSet> sets, Set<Path> buildFiles, List<String> problems) {
  public Layout {
    sets = List.copyOf(sets);
    buildFiles = Set.copyOf(buildFiles);
    problems = List.copyOf(problems);
  }

  Layout plus(Layout other) {
    return new Layout(
        Stream.concat(sets.stream(), other.sets.stream()).toList(),
        Stream.concat(buildFiles.stream(), other.buildFiles.stream()).collect(Collectors.toSet()),
        Stream.concat(problems.stream(), other.problems.stream()).toList());
  }
}

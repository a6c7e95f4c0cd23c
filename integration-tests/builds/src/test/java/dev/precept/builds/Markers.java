package dev.precept.builds;

import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Holds javac to the comments {@code // expect: CODE}, {@code warning:} and {@code note:}. */
final class Markers {
  private static final Pattern MARKER =
      Pattern.compile("// expect(?: (warning|note))?: ([a-z.-]+)");

  private Markers() {}

  /** Compiles the sources, asserts that they draw just what they mark, and returns the output. */
  static String assertFindings(Javac javac, List<Path> sources)
      throws IOException, InterruptedException {
    List<String> marked = new ArrayList<>();
    for (Path source : sources) {
      List<String> lines = Files.readAllLines(source);
      for (int line = 1; line <= lines.size(); line++) {
        for (MatchResult marker : MARKER.matcher(lines.get(line - 1)).results().toList()) {
          marked.add(describe(source.getFileName() + ":" + line, marker.group(1), marker.group(2)));
        }
      }
    }
    Command.Result run = javac.compile(sources);
    List<String> found =
        Diagnostic.allIn(run.output()).stream()
            .map(each -> describe(each.place(), each.kind(), each.code()))
            .toList();
    assertWithMessage("%s", run.output()).that(found).containsExactlyElementsIn(marked);
    assertWithMessage("whether javac passed, given %s", run.output())
        .that(run.passed())
        .isEqualTo(marked.stream().noneMatch(finding -> finding.contains(" error ")));
    return run.output();
  }

  private static String describe(String place, String kind, String code) {
    return place + " " + (kind == null ? "error" : kind) + " " + code;
  }
}

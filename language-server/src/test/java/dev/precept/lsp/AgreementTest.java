package dev.precept.lsp;

import static com.google.common.truth.Truth.assertThat;

import dev.precept.lsp.RealBuild.Finding;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Diagnostic;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AgreementTest extends EditorTestCase {
  private static final Path TOUR = Path.of("../integration-tests/tour/src");

  @Test
  void theEditorShowsWhatJavacSaysOfTheTourAndItsMistakes(@TempDir Path classes) throws Exception {
    List<Path> sources = new ArrayList<>();
    try (Stream<Path> files = Files.walk(TOUR)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".java")).toList()) {
        sources.add(editor.write(TOUR.relativize(file).toString(), Files.readString(file)));
      }
    }
    editor.initialize(
        Map.of(
            "classpath", ScriptedEditor.classpath(NullMarked.class),
            "sourceRoots", List.of("main/java", "mistakes/java")));

    List<Finding> shown = new ArrayList<>();
    for (Path source : sources) {
      Tab tab = editor.open(source.toString());
      for (Diagnostic each : tab.diagnostics()) {
        shown.add(
            new Finding(
                source.getFileName() + ":" + (each.getRange().getStart().getLine() + 1),
                each.getCode().getLeft(),
                each.getMessage().lines().findFirst().orElseThrow()));
      }
      tab.close();
    }

    assertThat(shown.size()).isAtLeast(10);
    assertThat(shown).containsExactlyElementsIn(RealBuild.findings(sources, classes));
  }
}

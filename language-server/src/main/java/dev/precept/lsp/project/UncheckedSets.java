package dev.precept.lsp.project;

import dev.precept.lsp.project.GradleProject.Compilation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipFile;

/**
 * Notes the source sets that have Precept's annotations but not its processor. Each set has a
 * processor path of its own, so one is easily forgotten, and the editor alone would check it.
 */
final class UncheckedSets {
  private static final String PROCESSOR = "dev/precept/processor/PreceptProcessor.class";
  private static final int MOST_NAMES = 5;

  private final List<String> names = new ArrayList<>();

  void examine(GradleProject project, Compilation set) {
    if (set.failures().isEmpty()
        && set.classpath().stream().anyMatch(UncheckedSets::isAnnotations)
        && set.processorPath().stream().noneMatch(UncheckedSets::mayHoldProcessor)
        && set.roots().stream().anyMatch(root -> !Disk.children(Path.of(root)).isEmpty())) {
      names.add(set.name() + " of " + (project.path().equals(":") ? "the root" : project.path()));
    }
  }

  Optional<String> problem() {
    if (names.isEmpty()) {
      return Optional.empty();
    }
    String listed = String.join(", ", names.stream().limit(MOST_NAMES).toList());
    String more = names.size() > MOST_NAMES ? " and " + (names.size() - MOST_NAMES) + " more" : "";
    return Optional.of(
        "Gradle does not run Precept on these source sets, so only the editor checks them: "
            + listed
            + more
            + ". Add dev.precept:precept-processor to each one's annotationProcessor configuration.");
  }

  private static boolean isAnnotations(String file) {
    return String.valueOf(Path.of(file).getFileName()).startsWith("precept-annotations");
  }

  private static boolean mayHoldProcessor(String file) {
    try (ZipFile jar = new ZipFile(file)) {
      return jar.getEntry(PROCESSOR) != null;
    } catch (IOException folderOrNotBuiltYet) {
      return true;
    }
  }
}

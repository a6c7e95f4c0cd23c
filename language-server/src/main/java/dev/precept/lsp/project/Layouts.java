package dev.precept.lsp.project;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;

/** Works out the layout of a workspace folder. */
public final class Layouts {
  private Layouts() {}

  /**
   * May run the build tool, which an interrupt stops. A failure is one of the layout's problems.
   *
   * @param progress is told what takes time, and is not called if nothing does
   */
  public static Layout find(Path folder, Settings settings, Consumer<String> progress)
      throws InterruptedException {
    Path usual = folder.resolve("src/main/java");
    List<Path> roots =
        settings
            .sourceRoots()
            .map(paths -> resolve(folder, paths))
            .orElse(List.of(Files.isDirectory(usual) ? usual : folder));
    List<Path> classpath = resolve(folder, settings.classpath().orElse(List.of()));
    SourceSet set =
        new SourceSet(
            roots,
            List.of(),
            classpath,
            StandardCharsets.UTF_8,
            OptionalInt.empty(),
            false,
            List.of());
    return new Layout(List.of(set), Set.of(), List.of());
  }

  private static List<Path> resolve(Path folder, List<String> paths) {
    return paths.stream().map(path -> folder.resolve(path).normalize()).toList();
  }
}

package dev.precept.builds;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import dev.precept.order.Ordering;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DocsTest {
  private static final String PAGES = "dev.precept.builds.Page#all";
  private static final int LINES_ON_A_SCREEN = 50;
  private static final List<String> IMPORTED =
      List.of(
          "dev.precept",
          "java.util",
          "java.util.function",
          "java.time",
          "java.math",
          "java.nio.file");

  @ParameterizedTest
  @MethodSource(PAGES)
  void javaBlocksDrawJustTheFindingsThatTheyMark(Page page, @TempDir Path folder)
      throws IOException, InterruptedException {
    List<Path> sources = writeExamples(page, folder);
    if (!sources.isEmpty()) {
      Markers.assertFindings(
          new Javac(folder).libraries(Jars.JSPECIFY).libraries(Jars.SPRING), sources);
    }
  }

  @ParameterizedTest
  @MethodSource(PAGES)
  void excerptsMatchTheirFiles(Page page) throws IOException {
    for (Page.Block block : page.blocks()) {
      if (block.from().isPresent()) {
        assertWithMessage("%s, quoted at %s:%s", block.from().get(), page, block.line())
            .that(unindented(Files.readString(block.from().get())))
            .contains(unindented(block.text()));
      }
    }
  }

  @ParameterizedTest
  @MethodSource(PAGES)
  void relativeLinksResolve(Page page) throws IOException {
    for (String link : page.relativeLinks()) {
      String[] parts = link.split("#", 2);
      Path target = parts[0].isEmpty() ? page.file() : page.file().resolveSibling(parts[0]);
      assertWithMessage("%s links to %s", page, link).that(Files.exists(target)).isTrue();
      if (parts.length == 2) {
        assertWithMessage("%s links to %s", page, link)
            .that(Page.read(target).anchors())
            .contains(parts[1]);
      }
    }
  }

  @Test
  void readmeLinksToEveryPage() throws IOException {
    assertThat(Page.readme().relativeLinks())
        .containsAtLeastElementsIn(
            Page.all().stream().skip(1).map(page -> page.toString().replace('\\', '/')).toList());
  }

  @Test
  void readmeShowsNoTestMarker() throws IOException {
    assertThat(Files.readString(Page.readme().file())).doesNotContain("// expect");
  }

  @Test
  void guidesFitOnTwoScreens() throws IOException {
    List<Path> guides = Repository.files(Repository.ROOT.resolve("docs/guide"), ".md");
    assertThat(guides).isNotEmpty();
    for (Path guide : guides) {
      assertWithMessage("lines of %s", guide)
          .that(Files.readAllLines(guide).size())
          .isAtMost(2 * LINES_ON_A_SCREEN);
    }
  }

  /** A page's blocks build on each other, except that each example of a code stands alone. */
  private static String packageOf(Page page, Page.Block block) {
    return page.file().equals(CodesPageTest.FILE) ? "package block" + block.line() + "; " : "";
  }

  /** Writes each Java block that is no excerpt as a source file. */
  static List<Path> writeExamples(Page page, Path folder) throws IOException {
    List<Path> sources = new ArrayList<>();
    for (Page.Block block : page.blocks()) {
      if (block.language().equals("java") && block.from().isEmpty()) {
        Path source = folder.resolve("Block" + block.line() + ".java");
        sources.add(Files.writeString(source, packageOf(page, block) + asSource(block)));
      }
    }
    return sources;
  }

  /** The block as a file whose line numbers are the page's. */
  private static String asSource(Page.Block block) {
    Stream<String> runtimePackages =
        ModuleFinder.of(Repository.artifactOf(Ordering.class)).findAll().stream()
            .flatMap(module -> module.descriptor().exports().stream())
            .map(ModuleDescriptor.Exports::source);
    String imports =
        Stream.concat(IMPORTED.stream(), runtimePackages)
            .map(name -> "import " + name + ".*;")
            .collect(joining(" "));
    // A public type would need a file of its own name.
    return imports + "\n".repeat(block.line()) + block.text().replaceAll("(?m)^public ", "");
  }

  private static String unindented(String text) {
    return text.lines().map(String::strip).collect(joining("\n"));
  }
}

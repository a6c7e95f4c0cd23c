package dev.precept.lsp.check;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.fail;

import dev.precept.lsp.project.SourceSet;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A search in the editor runs the real code of other files and of libraries. */
class OtherBodiesTest {
  private static final String BROKEN = "a < b ? -1 : 1";
  private static final String LAWFUL = "Integer.compare(a, b)";
  private static final String USER =
      "class User { java.util.Comparator<Integer> order = (a, b) -> Ranks.order(a, b); }";

  @TempDir Path root;
  private final Checker checker =
      new Checker(problem -> fail(problem), (task, crash) -> fail(task, crash));
  private final Map<Path, String> buffers = new HashMap<>();
  private final List<Path> classpath = new ArrayList<>();

  @BeforeEach
  void resolveLinks() throws IOException {
    root = root.toRealPath();
  }

  @AfterEach
  void close() throws IOException {
    checker.close();
  }

  @Test
  void onlyAChangeInABodyThatWasReadMakesTheFileStale() throws IOException {
    type("Ranks", ranks(BROKEN, ""));
    Path caller = type("Caller", "class Caller { int n = Ranks.order(1, 2); }");
    Path user = type("User", USER);
    assertThat(codes(user)).containsExactly("ordering.law");
    assertThat(codes(caller)).isEmpty();

    type("Ranks", ranks(BROKEN, "int edited;"));
    assertThat(checker.isStale(user)).isFalse();

    type("Ranks", ranks(LAWFUL, "int edited;"));
    assertThat(checker.isStale(user)).isTrue();
    assertThat(checker.isStale(caller)).isFalse();
    assertThat(codes(user)).isEmpty();
    assertThat(checker.isStale(user)).isFalse();
  }

  @Test
  void followsCallsThroughClosedFilesAndNoticesTheDisk() throws IOException {
    save("Ranks", "\uFEFF" + ranks("Deep.order(a, b)", ""));
    save("Deep", ranks(BROKEN, "").replace("Ranks", "Deep"));
    Path user = type("User", USER);
    assertThat(codes(user)).containsExactly("ordering.law");

    save("Deep", ranks(LAWFUL, "").replace("Ranks", "Deep"));
    assertThat(checker.isStale(user)).isTrue();
    assertThat(codes(user)).isEmpty();
  }

  @Test
  void anUnsavedBufferCountsUntilItIsClosed() throws IOException {
    save("Ranks", ranks(LAWFUL, ""));
    Path ranks = type("Ranks", ranks(BROKEN, ""));
    Path user = type("User", USER);
    assertThat(codes(user)).containsExactly("ordering.law");

    buffers.remove(ranks);
    type("User", USER);
    assertThat(checker.isStale(user)).isTrue();
    assertThat(codes(user)).isEmpty();
  }

  @Test
  void readsInitializersAndTheImportsThatBodiesUse() throws IOException {
    String ranks =
        """
        import static java.lang.Math.%s;
        import static java.lang.Math.*;
        class Ranks {
          static final int TIE = Integer.valueOf(%s);
          static int order(int a, int b) { return a == b ? TIE : Integer.compare(a, b); }
        }
        """;
    type("Ranks", ranks.formatted("abs", "abs(0)"));
    Path user = type("User", USER);
    assertThat(codes(user)).isEmpty();

    type("Ranks", ranks.formatted("abs", "abs(1)"));
    assertThat(checker.isStale(user)).isTrue();
    assertThat(codes(user)).containsExactly("ordering.law");

    type("Ranks", ranks.formatted("max", "abs(1)"));
    assertThat(checker.isStale(user)).isTrue();
  }

  @Test
  void aHalfTypedBodyElsewhereInTheFileHidesNothing() throws IOException {
    type("Ranks", ranks(BROKEN, "catch (Exception e) {}"));
    assertThat(codes(type("User", USER))).containsExactly("ordering.law");
  }

  @Test
  void anotherFilesComparatorIsNotSearched() throws IOException {
    type("Ranks", ranks(BROKEN, ""));
    Path user = type("User", USER);
    Path holder = type("Holder", "class Holder extends User {}");
    assertThat(codes(user)).containsExactly("ordering.law");
    assertThat(codes(holder)).isEmpty();

    type("Ranks", ranks(LAWFUL, ""));
    assertThat(checker.isStale(holder)).isFalse();
  }

  @Test
  void readsALibrarysClassFiles(@TempDir Path library) throws IOException {
    Path source = Files.writeString(library.resolve("Ranks.java"), ranks(BROKEN, ""));
    ToolProvider javac = ToolProvider.findFirst("javac").orElseThrow();
    assertThat(javac.run(System.out, System.err, "-proc:none", source.toString())).isEqualTo(0);
    Files.delete(source);
    classpath.add(library);

    assertThat(codes(type("User", USER))).containsExactly("ordering.law");
  }

  private static String ranks(String result, String otherBody) {
    return "class Ranks { void other() { %s } static int order(int a, int b) { return %s; } }"
        .formatted(otherBody, result);
  }

  private void save(String name, String text) throws IOException {
    Files.writeString(root.resolve(name + ".java"), text);
  }

  private Path type(String name, String text) throws IOException {
    Path file = root.resolve(name + ".java");
    buffers.put(file, text);
    SourceSet set =
        new SourceSet(
            List.of(root),
            List.of(),
            classpath,
            StandardCharsets.UTF_8,
            OptionalInt.empty(),
            true,
            false,
            List.of());
    checker.diskChanged();
    checker.update(List.of(set), buffers);
    return file;
  }

  private List<String> codes(Path file) {
    return checker.check(file, buffers.get(file), () -> false).orElseThrow().stream()
        .map(report -> report.code().id())
        .toList();
  }
}

package dev.precept.cli;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.precept.cli.Workspace.run;

import dev.precept.cli.Workspace.Run;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InputsTest {
  private static final String RANKS =
      "package lib; public class Ranks { public static int of(int a, int b) { return a < b ? -1 : 1; } }";
  private static final String USER =
      Samples.CARD.replace("rank < other.rank ? -1 : 1", "lib.Ranks.of(rank, other.rank)");

  @TempDir Path folder;
  private Workspace work;

  @BeforeEach
  void open() {
    work = new Workspace(folder);
  }

  private static void assertRefused(String cause, Object... arguments) {
    Run run = run(arguments);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).matches("precept: .*" + cause + ".*\\R");
  }

  @Test
  void aMissingClassIsCountedAndTheClassPathOrABootJarSuppliesIt() throws IOException {
    Path classes = work.compile("classes", RANKS, USER);
    Path own = work.jar("own.jar", Map.of("shop/", classes.resolve("shop")));
    Files.createDirectory(folder.resolve("libs"));
    Path library = work.jar("libs/ranks.jar", Map.of("lib/", classes.resolve("lib")));
    Path loader = work.compile("loader", Samples.CARD.replace("Card", "Launcher"));
    Path boot =
        work.jar(
            "boot.jar",
            Map.of(
                "",
                loader,
                "BOOT-INF/classes/shop/",
                classes.resolve("shop"),
                "BOOT-INF/lib/ranks.jar",
                library));

    Run alone = run("check", own);
    assertThat(alone.findings()).isEmpty();
    assertThat(alone.out()).contains("1 class is missing from the class path, such as lib.Ranks");
    assertThat(run("check", own, "--class-path", library).findings()).hasSize(1);
    assertThat(run("check", own, "--class-path", library.getParent() + "/*").findings()).hasSize(1);
    assertThat(run("check", own, library).findings()).hasSize(1);
    assertThat(run("check", boot).out())
        .containsMatch("^shop/Card.java(?s:.*) in 1 class: 1 warning");
  }

  @Test
  void eachReleaseOfAMultiReleaseJarIsChecked() throws IOException {
    Path lawful = work.compile("lawful", Samples.LAWFUL_CARD);
    Path broken = work.compile("broken", Samples.CARD);

    assertThat(
            run("check", work.jar("new.jar", Map.of("", lawful, "META-INF/versions/25/", broken)))
                .findings())
        .hasSize(1);
    assertThat(
            run("check", work.jar("old.jar", Map.of("", broken, "META-INF/versions/11/", lawful)))
                .findings())
        .hasSize(1);
    assertThat(
            run("check", work.jar("both.jar", Map.of("", broken, "META-INF/versions/11/", broken)))
                .findings())
        .hasSize(1);
  }

  @Test
  void aFolderAboveTheClassesWillDoAndSoWillClassesWithNoLineNumbers() throws IOException {
    Path source = work.sources().resolve("shop/Card.java");
    work.compile("first", Samples.CARD);
    Path target = folder.resolve("target");
    assertThat(
            javax.tools.ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    new ByteArrayOutputStream(),
                    "-g:none",
                    "-proc:none",
                    "-d",
                    target + "/classes",
                    source.toString()))
        .isEqualTo(0);

    assertThat(run("check", target).out()).startsWith("shop/Card.java: warning");
    assertThat(run("check", target, "--sources", work.sources()).out())
        .startsWith("shop/Card.java:5: warning");
  }

  @Test
  void aDamagedOrTooNewClassIsNamedAndSkipped() throws IOException {
    Path classes = work.compile("classes", Samples.CARD);
    byte[] bytes = Files.readAllBytes(classes.resolve("shop/Card.class"));
    Files.write(classes.resolve("Cut.class"), Arrays.copyOf(bytes, bytes.length / 2));
    Files.writeString(classes.resolve("Text.class"), "not a class at all");
    bytes[7] = 120;
    Files.write(classes.resolve("Future.class"), bytes);

    Run run = run("check", classes);

    assertThat(run.findings()).hasSize(1);
    assertThat(run.err())
        .containsMatch(
            "(?s)Cut.class: it is damaged.*Future.class: .*Java 76.*Text.class: it is not a class file");
    assertThat(run.out()).contains("Skipped 3 classes");
    assertThat(run("permissions", classes, "--fail-on-open").exit()).isEqualTo(1);
  }

  @Test
  void noChangedByteEndsTheCommand() throws IOException {
    Path classes = work.compile("classes", Samples.CARD, "class Fine {}");
    Path file = classes.resolve("shop/Card.class");
    byte[] original = Files.readAllBytes(file);
    Random random = new Random(1);
    for (int round = 0; round < 150; round++) {
      byte[] bytes = original.clone();
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      Files.write(file, bytes);
      Run run = run(round % 10 == 0 ? "permissions" : "check", classes);

      assertWithMessage("%s", run.err()).that(run.exit()).isAtMost(1);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"check", "permissions"})
  void badInputIsAOneLineError(String command) throws IOException {
    Path classes = work.compile("classes", Samples.LAWFUL_CARD);
    Path text = Files.writeString(folder.resolve("notes.jar"), "no jar");
    Path damaged = Files.createDirectory(folder.resolve("damaged"));
    Files.writeString(damaged.resolve("A.class"), "");

    assertRefused("does not exist", command, folder.resolve("line\nbreak"));
    assertRefused("is not a jar", command, text);
    assertRefused("has no classes", command, work.sources());
    assertRefused("has no classes", command, work.jar("sources.jar", Map.of("", work.sources())));
    assertRefused("has no class that can be read", command, damaged);
    assertRefused("does not exist", command, classes, "--class-path", folder.resolve("none.jar"));
    assertRefused(
        "cannot be written", command, classes, "--output", folder.resolve("none/report.txt"));
    assertRefused("would overwrite", command, classes, "--output", text);
  }

  @Test
  void soAreABadBaselinePolicyOrFolderOfSources() throws IOException {
    Path classes = work.compile("classes", Samples.LAWFUL_CARD);

    assertRefused("--write-baseline", "check", classes, "--baseline", folder.resolve("none.txt"));
    assertRefused("is not a folder", "check", classes, "--sources", folder.resolve("none"));
    assertRefused(
        "policy.ini:1",
        "permissions",
        classes,
        "--policy",
        Files.writeString(folder.resolve("policy.ini"), "a = b"));
    assertThat(run("check", classes, "--format", "xml").exit()).isEqualTo(2);
    assertThat(run().exit()).isEqualTo(2);
  }

  @Test
  void inputPastALimitIsRefused() throws IOException {
    Path classes = work.compile("classes", Samples.LAWFUL_CARD);
    Path huge = Files.write(folder.resolve("huge"), new byte[17 << 20]);
    Path inner =
        work.jar("inner.jar", Map.of("BOOT-INF/lib/a.jar", work.jar("a.jar", Map.of("", classes))));

    assertRefused(
        "limit of 16 MB", "check", work.jar("huge.jar", Map.of("", classes, "Huge.class", huge)));
    assertRefused(
        "limit is one level",
        "check",
        work.jar(
            "deep.jar", Map.of("BOOT-INF/classes/", classes, "BOOT-INF/lib/inner.jar", inner)));
  }
}

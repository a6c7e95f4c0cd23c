package dev.precept.builds;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The search reads the class files that javac compiles against, wherever they are. */
class SearchedClassFilesTest {
  private static final String PRECEPT = "dev.precept.processor.PreceptProcessor";
  private static final boolean HAS_FILE_OBJECTS = Runtime.version().feature() >= 18;

  @TempDir Path folder;
  private Sources app;
  private Path classes;
  private Javac javac;

  @BeforeEach
  void setUp() throws IOException {
    app = new Sources(folder.resolve("app"));
    classes = Files.createDirectory(folder.resolve("out put"));
    javac = new Javac(classes).options("-Xlint:all,-processing,-requires-automatic");
  }

  @Test
  void inAJarAndNothingElseIsWritten() throws Exception {
    assertReported(javac.libraries(List.of(jar(library(Ranks.BROKEN)))).options("--release", "11"));
    assertThat(
            Repository.files(classes, "").stream()
                .map(classes::relativize)
                .map(Path::toString)
                .toList())
        .containsExactly("", "app", Path.of("app", "User.class").toString());
  }

  @Test
  void theClassPathWinsOverWhatAnEarlierBuildLeft() throws Exception {
    compile(classes, sources("old", Ranks.LAWFUL));
    assertReported(javac.libraries(List.of(library(Ranks.BROKEN))));
  }

  @Test
  void inANamedModule() throws Exception {
    Sources library = sources("named", Ranks.BROKEN);
    library.java("module-info", "module ranks { exports lib; }");
    app.java("module-info", "module app { requires ranks; }");
    assertReported(
        javac.modular().libraries(List.of(jar(compile(folder.resolve("named-classes"), library)))));
  }

  @Test
  void inAnAutomaticModule() throws Exception {
    app.java("module-info", "module app { requires ranks; }");
    assertReported(javac.modular().libraries(List.of(jar(library(Ranks.BROKEN)))));
  }

  @Test
  void inTheOutputOfTheSameModule() throws Exception {
    Sources rest = sources("rest", Ranks.BROKEN);
    rest.java("module-info", "module app {}");
    compile(classes, rest);
    assertReported(javac.modular());
  }

  @Test
  void inTheVersionOfAMultiReleaseJarThatIsCompiledAgainst() throws Exception {
    Sources newer = sources("newer", Ranks.BROKEN);
    // The outer class has to differ too, or the jar tool keeps only one copy of it.
    newer.java("lib/Ranks", "\n" + Ranks.library(Ranks.BROKEN));
    Path versioned = compile(folder.resolve("newer-classes"), newer);
    List<Path> jar =
        List.of(jar(library(Ranks.LAWFUL), "--release", "17", "-C", versioned.toString(), "."));

    assertReported(new Javac(classes).libraries(jar).options("--release", "17"));
    assertFindings(new Javac(classes).libraries(jar).options("--release", "11"), false);
    assertFindings(new Javac(classes).libraries(jar).options("-proc:none"), HAS_FILE_OBJECTS);
  }

  @Test
  void behindLombokThatClaimsEveryAnnotationPresent() throws Exception {
    app.java("Bean", "package app; @lombok.Getter class Bean { int size; }");
    assertReported(
        new Javac(classes)
            .libraries(List.of(library(Ranks.BROKEN)))
            .libraries(Jars.tools("lombok"))
            .processorsBefore(Jars.tools("lombok")));
  }

  @Test
  void behindAProcessorThatClaimsEverythingFromJdk18() throws Exception {
    javac
        .libraries(List.of(library(Ranks.BROKEN)))
        .processorsBefore(List.of(Repository.artifactOf(GreedyProcessor.class)))
        .options("-processor", GreedyProcessor.class.getName() + "," + PRECEPT);
    app.java(
        "Twin",
        "package app; class Twin { java.util.Comparator<Integer> order = (a, b) -> 1; } // expect warning: ordering.law");
    assertFindings(javac, HAS_FILE_OBJECTS);
  }

  @Test
  void writtenByAProcessorWithNoWarningThatTheyAreReopened() throws Exception {
    assertReported(
        new Javac(classes)
            .libraries(List.of(classes))
            .processorsAfter(List.of(Repository.artifactOf(ClassWritingProcessor.class)))
            .options("-Xlint:processing", "-Afrom=" + library(Ranks.BROKEN))
            .options("-processor", PRECEPT + "," + ClassWritingProcessor.class.getName()));
  }

  @Test
  void aSubclassIsFoundInItsPackageWhetherThatIsAJarOrAFolder() throws Exception {
    Sources shapes = new Sources(folder.resolve("shapes"));
    shapes.java(
        "Shape",
        "package lib; public abstract class Shape { Shape() {} public int versus(Shape other) { return 0; } }");
    shapes.java(
        "Blob",
        "package lib; public class Blob extends Shape { public int versus(Shape other) { return 1; } }");
    Path compiled = compile(folder.resolve("shape-classes"), shapes);
    app.java(
        "User",
        "class User { java.util.Comparator<lib.Shape> order = (a, b) -> a.versus(b); } // expect warning: ordering.law");
    for (Path library : List.of(compiled, jar(compiled))) {
      Markers.assertFindings(new Javac(classes).libraries(List.of(library)), app.all());
    }
  }

  @Test
  void aMissingDamagedTooNewOrHeaderOnlyClassFileIsABodyThatIsNotThere() throws Exception {
    Path library = library(Ranks.BROKEN);
    Path nested = library.resolve("lib/Ranks$1.class");
    byte[] whole = Files.readAllBytes(nested);
    byte[] tooNew = whole.clone();
    tooNew[6] = 1;
    byte[] header = new String(whole, ISO_8859_1).replace("Code", "Gone").getBytes(ISO_8859_1);
    assertReported(javac.libraries(List.of(library)));

    for (byte[] bytes : List.of(Arrays.copyOf(whole, whole.length / 2), tooNew, header)) {
      Files.write(nested, bytes);
      assertFindings(javac, false);
    }
    Files.delete(nested);
    assertFindings(javac, false);
  }

  private void assertReported(Javac run) throws Exception {
    assertFindings(run, true);
  }

  private void assertFindings(Javac run, boolean isReported) throws Exception {
    app.java("app/User", Ranks.user("User", isReported));
    Markers.assertFindings(run, app.all());
  }

  private Sources sources(String name, String result) throws IOException {
    Sources sources = new Sources(folder.resolve(name));
    sources.java("lib/Ranks", Ranks.library(result));
    return sources;
  }

  private Path library(String result) throws IOException {
    return compile(folder.resolve("library-classes"), sources("library", result));
  }

  private static Path compile(Path into, Sources sources) throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "--release", "11", "-d", into.toString()));
    sources.all().forEach(source -> arguments.add(source.toString()));
    run("javac", arguments);
    return into;
  }

  private Path jar(Path content, String... more) throws IOException {
    Path jar = Files.createDirectories(folder.resolve("my jars")).resolve("ranks.jar");
    List<String> arguments =
        new ArrayList<>(
            List.of("--create", "--file", jar.toString(), "-C", content.toString(), "."));
    arguments.addAll(List.of(more));
    run("jar", arguments);
    return jar;
  }

  private static void run(String tool, List<String> arguments) {
    ToolProvider provider = ToolProvider.findFirst(tool).orElseThrow();
    assertThat(provider.run(System.out, System.err, arguments.toArray(String[]::new))).isEqualTo(0);
  }
}

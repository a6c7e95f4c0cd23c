package dev.precept.builds;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The search reads other source files, and leaves javac's own work as it was. */
class SearchedSourcesTest {
  private static final String RAW =
      "package app; class %s { java.util.List raw() { return (java.util.List) new java.util.ArrayList<String>(); } %s }";
  private static final String ORDER =
      "java.util.Comparator<Integer> order = (a, b) -> (int) a.compareTo(b);";

  @TempDir Path folder;
  private Sources sources;
  private Path classes;
  private Javac javac;

  @BeforeEach
  void setUp() throws IOException {
    sources = new Sources(folder.resolve("src"));
    classes = Files.createDirectory(folder.resolve("classes"));
    javac = new Javac(classes);
  }

  @ParameterizedTest
  @ValueSource(strings = {"todo", "simple", "byfile"})
  void findingsComeInTheOrderOfTheFiles(String policy) throws Exception {
    List<Path> files =
        List.of(
            sources.java("Zed", Ranks.user("Zed", true)),
            sources.java("Ranks", Ranks.library(Ranks.BROKEN)),
            sources.java("Abe", Ranks.user("Abe", true)));
    if (!policy.equals("todo")) {
      javac.options("-XDcompilePolicy=" + policy);
    }
    assertThat(places(Markers.assertFindings(javac, files)))
        .containsExactly("Zed.java:3", "Abe.java:3")
        .inOrder();
  }

  @Test
  void aFileThatIsFoundLateRunsTheCodeOfClassesAlreadyWritten() throws Exception {
    Path ranks = sources.java("lib/Ranks", Ranks.library(Ranks.BROKEN));
    Path main = sources.java("app/Main", "package app; class Main { void run() { new Late(); } }");
    sources.java("app/Late", Ranks.user("Late", true));
    javac.options("-sourcepath", sources.folder().toString(), "-implicit:class");

    assertThat(places(javac.compile(List.of(ranks, main)).assertPassed()))
        .containsExactly("Late.java:3");

    // The error keeps javac from replacing the faulty class file, which must not be read.
    sources.java(
        "lib/Ranks",
        Ranks.library(Ranks.LAWFUL).replace("class Ranks {", "class Ranks { int n = \"\";"));
    javac.libraries(List.of(classes)).options("-Xprefer:source");
    assertThat(places(javac.compile(List.of(ranks, main)).assertFailed()))
        .containsExactly("Ranks.java:2");
  }

  @Test
  void unusedFilesOnTheSourcePathStayUnread() throws Exception {
    sources.java("lib/Ranks", Ranks.library(Ranks.BROKEN));
    sources.java("app/Shape", "package app; interface Shape { int size(); }");
    sources.java("app/Unused", "package app; class Unused implements Shape {}");
    Path user =
        sources.java(
            "app/User",
            """
            package app;
            class User {
              java.util.Comparator<Shape> order = (a, b) -> lib.Ranks.order(a.size(), b.size()); // expect warning: ordering.law
            }
            """);
    Markers.assertFindings(
        javac.options("-sourcepath", sources.folder().toString(), "-implicit:class"),
        List.of(user));
    assertThat(Files.exists(classes.resolve("app/Unused.class"))).isFalse();
  }

  @Test
  void earlyAttributionKeepsJavacsWarningsAndHappensOnlyForCodesThatAreOn() throws Exception {
    List<Path> files =
        List.of(
            sources.java("First", RAW.formatted("First", "")),
            sources.java("Second", RAW.formatted("Second", "")),
            sources.java("Third", RAW.formatted("Third", ORDER)));
    List<Diagnostic> alone = warnings(new Javac(classes).withoutProcessorPath(), files);
    List<Diagnostic> searched = warnings(new Javac(classes), files);
    List<Diagnostic> off =
        warnings(new Javac(classes).options("-Xplugin:Precept off=ordering"), files);

    assertThat(alone.size()).isAtLeast(4);
    assertThat(searched).containsExactlyElementsIn(alone);
    assertThat(off).containsExactlyElementsIn(alone).inOrder();
  }

  @Test
  void withTheCodesOffAnErrorInALaterClassKeepsNoEarlierOneFromBeingWritten() throws Exception {
    List<Path> files =
        List.of(
            sources.java("First", "class First {}"),
            sources.java("Second", "class Second { int n = \"\"; " + ORDER + " }"));
    javac.compile(files).assertFailed();
    assertThat(Files.exists(classes.resolve("First.class"))).isFalse();

    javac.options("-Xplugin:Precept off=ordering").compile(files).assertFailed();
    assertThat(Files.exists(classes.resolve("First.class"))).isTrue();
  }

  private static List<Diagnostic> warnings(Javac javac, List<Path> files) throws Exception {
    return Diagnostic.allIn(javac.options("-Xlint:rawtypes,cast").compile(files).assertPassed());
  }

  private static List<String> places(String output) {
    return Diagnostic.allIn(output).stream().map(Diagnostic::place).toList();
  }
}

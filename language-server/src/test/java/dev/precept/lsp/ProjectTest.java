package dev.precept.lsp;

import static com.google.common.truth.Truth.assertThat;
import static dev.precept.lsp.ScriptedEditor.classpath;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.annotation.processing.Processor;
import org.junit.jupiter.api.Test;

/** Projects that have no pom. */
class ProjectTest extends EditorTestCase {
  @Test
  void sourceRootsAreTheOnesThatTheEditorNames() throws Exception {
    editor.write("api/Customers.java", CUSTOMERS);
    editor.write("src/main/java/Customers.java", OPEN_CUSTOMERS);
    editor.initialize(Map.of("classpath", classpath(), "sourceRoots", List.of("api", "my app")));

    assertThat(editor.open("my app/Desk.java", DESK).codes())
        .containsExactly("permission.unguarded");
  }

  @Test
  void nothingIsWrittenIntoTheProject() throws Exception {
    editor.write("src/main/java/Customers.java", CUSTOMERS);
    editor.write("src/main/java/Book.java", BOOK);
    List<String> before = listing();
    editor.initialize();

    Tab book = editor.open("src/main/java/Book.java");
    book.replace("titel", "title");
    assertThat(book.codes()).isEmpty();
    assertThat(editor.open("src/main/java/Desk.java", DESK).codes()).isNotEmpty();
    editor.quit();

    assertThat(listing()).isEqualTo(before);
  }

  private List<String> listing() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.map(file -> file + " " + file.toFile().lastModified()).sorted().toList();
    }
  }

  @Test
  void whatPreceptGeneratedInAnEarlierBuildIsIgnored() throws Exception {
    String generated = "target/generated-sources/annotations";
    Path label =
        editor.write(
            "src/Label.java",
            """
            @dev.precept.WeaklyOrdered("text")
            record Label(String text) {}
            """);
    RealBuild.findings(List.of(label), Files.createDirectories(folder.resolve(generated)));
    assertThat(Files.exists(folder.resolve(generated + "/LabelOrdering.java"))).isTrue();
    editor.initialize(Map.of("classpath", classpath(), "sourceRoots", List.of("src", generated)));
    Tab labels =
        editor.open(
            "src/Labels.java",
            "class Labels { Object all = new java.util.TreeSet<>(LabelOrdering.INSTANCE); }");
    assertThat(labels.codes()).containsExactly("ordering.drops-ties");

    Tab edited = editor.open("src/Label.java");
    edited.replace("Weakly", "Totally");

    assertThat(edited.codes()).isEmpty();
    labels.comesToShow();
  }

  @Test
  void lomboksGettersAreKeysAndTheirResultsAreChecked() throws Exception {
    editor.write("Customers.java", CUSTOMERS);
    editor.initialize(Map.of("classpath", classpath(lombok.Getter.class)));

    Tab branch =
        editor.open(
            "Branch.java",
            """
            @lombok.Getter
            @dev.precept.WeaklyOrdered("city")
            class Branch {
              private String city;
              private Customers customers;

              void tidy() {
                getCustomers().delete(7);
              }
            }
            """);
    assertThat(branch.codes()).containsExactly("permission.unguarded");

    branch.replace("@lombok.Getter", "");
    assertThat(branch.codes()).containsExactly("ordering.key");
  }

  @Test
  void lombokRunsInAFileThatShowsOnlyPreceptsAnnotations() throws Exception {
    editor.write("Customers.java", CUSTOMERS);
    editor.initialize(Map.of("classpath", classpath(lombok.Getter.class)));

    Tab branch =
        editor.open(
            "Branch.java",
            """
            class Branch {
              @dev.precept.Unrestricted
              void tidy(Customers customers) {
                lombok.val same = customers;
                same.delete(7);
              }
            }
            """);
    assertThat(branch.codes()).containsExactly("permission.unguarded");
  }

  @Test
  void aLombokThatCannotLoadIsLoggedAndChecksResumeOnceItIsGone() throws Exception {
    Path jar = folder.resolve("lombok.jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.putNextEntry(new ZipEntry("META-INF/services/" + Processor.class.getName()));
      zip.write("lombok.Missing".getBytes(StandardCharsets.UTF_8));
    }
    List<String> libraries = new ArrayList<>(classpath());
    libraries.add(jar.toString());
    editor.initialize(Map.of("classpath", libraries));
    Tab book = editor.open("Book.java", BOOK);
    assertThat(book.codes()).isEmpty();
    assertThat(editor.inbox.log()).contains("lombok.Missing");

    Files.delete(jar);

    book.comesToShow("ordering.key");
  }
}

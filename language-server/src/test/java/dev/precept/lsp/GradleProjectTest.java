package dev.precept.lsp;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.MessageParams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Runs Gradle, twice. */
@DisabledOnOs(OS.WINDOWS)
class GradleProjectTest extends EditorTestCase {
  @Test
  void aSubprojectSeesUnsavedEditsOfAnotherAndItsMendedScript() throws Exception {
    Path gradle = RealGradle.writeScript(folder.resolve("tools/gradle"));
    String precept =
        ScriptedEditor.classpath().stream().map(file -> "'" + file + "'").collect(joining(", "));
    editor.write("settings.gradle", "include 'api', 'app'");
    editor.write(
        "build.gradle",
        """
        subprojects { apply plugin: 'java-library' }
        project(':api') { dependencies { api files(%s) } }
        """
            .formatted(precept));
    editor.write("api/src/main/java/Customers.java", CUSTOMERS);
    editor.write("app/build.gradle", "\ndependencies { implementaton project(':api') }");
    Files.createDirectories(folder.resolve("app/src/main/java"));
    editor.quit();
    editor = new ScriptedEditor(folder.resolve("app"), RunningServer.inThread());
    editor.initialize(Map.of("gradle", gradle.toString()));

    Tab desk = editor.open("src/main/java/Desk.java", DESK);
    assertThat(desk.codes()).isEmpty();
    assertThat(editor.inbox.all(MessageParams.class).get(0).getMessage())
        .containsMatch("app/build.gradle' line: 2: .*implementaton.* Make gradle help pass");

    editor.write(
        "build.gradle",
        """
        dependencies { implementation project(':api') }
        compileJava.options.compilerArgs << '-Xplugin:Precept note=ordering'
        """);
    desk.comesToShow("permission.unguarded");
    assertThat(
            editor.open("src/main/java/Book.java", BOOK).diagnostics().get(0).getCode().getLeft())
        .isEqualTo("ordering.key");
    Tab ranks =
        editor.open(
            "src/main/java/Ranks.java",
            "class Ranks { java.util.Comparator<Integer> up = (a, b) -> a - b; }");
    assertThat(ranks.diagnostics().get(0).getSeverity()).isEqualTo(DiagnosticSeverity.Information);

    new Tab(
        editor,
        folder.resolve("api/src/main/java/Customers.java").toUri().toString(),
        OPEN_CUSTOMERS);
    desk.comesToShow();
    assertThat(Files.exists(folder.resolve("api/build"))).isFalse();
  }
}

package dev.precept.lsp;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressKind;
import org.junit.jupiter.api.Test;

/** Runs Maven. The projects use libraries that this module's own build has fetched. */
class MavenProjectTest extends EditorTestCase {
  /** Draws {@code ordering.not-comparable} once it is known that the element is a final class. */
  private static final String SORTED = "class Sorted { Object all = new java.util.TreeSet<%s>(); }";

  private static String pom(String name, String rest) {
    return """
        <project>
          <modelVersion>4.0.0</modelVersion>
          <groupId>com.example</groupId>
          <artifactId>%s</artifactId>
          <version>1</version>
          <properties><maven.compiler.release>17</maven.compiler.release></properties>
          %s
        </project>
        """
        .formatted(name, rest);
  }

  @Test
  void modulesNeedNoConfigurationAndAPomChangeRefreshesTheClassPath() throws Exception {
    String dependencies =
        """
        <dependencies>
          <dependency>
            <groupId>com.example</groupId><artifactId>api</artifactId><version>1</version>
          </dependency>
          %s
        </dependencies>
        """;
    String gson =
        """
        <dependency>
          <groupId>com.google.code.gson</groupId><artifactId>gson</artifactId>
          <version>2.15.0</version>
        </dependency>
        """;
    editor.write(
        "pom.xml",
        pom(
            "shop",
            "<packaging>pom</packaging><modules><module>api</module><module>app</module></modules>"));
    editor.write("api/pom.xml", pom("api", ""));
    editor.write("api/src/main/java/Tag.java", "record Tag(String text) {}");
    editor.write("app/pom.xml", pom("app", dependencies.formatted("")));
    editor.initialize(Map.of());

    Tab test = editor.open("app/src/test/java/Sorted.java", SORTED.formatted("Tag"));
    test.comesToShow("ordering.not-comparable");
    test.replaceAll(SORTED.formatted("com.google.gson.Gson"));
    assertThat(test.codes()).isEmpty();

    editor.write("app/pom.xml", pom("app", dependencies.formatted(gson)));
    editor.notice("app/pom.xml", FileChangeType.Changed);
    test.comesToShow("ordering.not-comparable");

    editor.inbox.await(
        "the end of progress",
        ProgressParams.class,
        progress -> true,
        progress -> kind(progress) == WorkDoneProgressKind.end);
    List<ProgressParams> begun =
        editor.inbox.all(ProgressParams.class).stream()
            .filter(progress -> kind(progress) == WorkDoneProgressKind.begin)
            .toList();
    assertThat(begun.size()).isAtLeast(2);
    assertThat(begun.stream().map(ProgressParams::getToken).toList())
        .isEqualTo(
            editor.inbox.all(WorkDoneProgressCreateParams.class).stream()
                .map(WorkDoneProgressCreateParams::getToken)
                .toList());
    assertThat(editor.inbox.all(MessageParams.class)).isEmpty();
    assertThat(folder.resolve("app").toFile().list()).asList().containsExactly("pom.xml");
  }

  @Test
  void theBuildsOptionsApplyAndAChangedBaselineRechecksOpenFiles() throws Exception {
    String build =
        """
        <build><plugins><plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <configuration><compilerArgs>
            <arg>-Xplugin:Precept baseline=old findings.txt note=ordering</arg>
          </compilerArgs></configuration>
        </plugin></plugins></build>
        """;
    editor.write("pom.xml", pom("shop", build));
    editor.write("src/main/java/Tag.java", "record Tag(String text) {}");
    editor.initialize(Map.of());

    Tab sorted = editor.open("src/main/java/Sorted.java", SORTED.formatted("Tag"));
    sorted.comesToShow("option", "ordering.not-comparable");

    editor.write("old findings.txt", "ordering.not-comparable Sorted#<init>");
    sorted.comesToShow();

    editor.write("old findings.txt", "");
    editor.notice("old findings.txt", FileChangeType.Changed);
    sorted.comesToShow("ordering.not-comparable");
    assertThat(sorted.diagnostics().get(0).getSeverity()).isEqualTo(DiagnosticSeverity.Information);
  }

  private static WorkDoneProgressKind kind(ProgressParams progress) {
    return progress.getValue().getLeft().getKind();
  }

  @Test
  void aBrokenPomIsReportedOnceAndChecksGoOn() throws Exception {
    editor.write("pom.xml", "<project><modelVersion>");
    editor.write("src/main/java/Tag.java", "record Tag(String text) {}");
    editor.initialize(Map.of());

    Tab sorted = editor.open("src/main/java/Sorted.java", SORTED.formatted("Tag"));
    sorted.comesToShow("ordering.not-comparable");
    editor.inbox.await("a complaint", MessageParams.class, any -> true, any -> true);
    sorted.replace("Tag", "String");
    assertThat(sorted.codes()).isEmpty();

    List<MessageParams> shown = editor.inbox.all(MessageParams.class);
    assertThat(shown).hasSize(1);
    assertThat(shown.get(0).getMessage()).contains("pom.xml");
  }

  @Test
  void anUntrustedWorkspaceIsCheckedWithoutRunningMaven() throws Exception {
    editor.write("pom.xml", pom("shop", ""));
    editor.write("src/main/java/Tag.java", "record Tag(String text) {}");
    editor.initialize(Map.of("runBuildTool", false));

    editor
        .open("src/main/java/Sorted.java", SORTED.formatted("Tag"))
        .comesToShow("ordering.not-comparable");

    assertThat(editor.inbox.all(ProgressParams.class)).isEmpty();
  }
}

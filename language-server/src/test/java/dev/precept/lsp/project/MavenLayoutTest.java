package dev.precept.lsp.project;

import static com.google.common.collect.Iterables.getOnlyElement;
import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the real Maven, offline, on a local repository that holds only the test's libraries. */
class MavenLayoutTest {
  private static final String PARENT =
      "<parent><groupId>shop</groupId><artifactId>all</artifactId><version>1</version></parent>";

  private final List<String> progress = new ArrayList<>();
  private Tree repository;
  private Tree project;

  @BeforeEach
  void isolateMaven(@TempDir Path temp) throws IOException {
    repository = new Tree(temp.toRealPath().resolve("repository"));
    boolean unicode = System.getProperty("sun.jnu.encoding").equals("UTF-8");
    project = new Tree(temp.toRealPath().resolve(unicode ? "my café" : "my cafe"));
    project.write(".mvn/maven.config", "-o\n-Dmaven.repo.local=" + repository.root() + "\n");
  }

  @Test
  void readsAReactorThatWasNeverBuilt() throws Exception {
    Path base = library("base", "");
    Path money = library("money", dependencies(on("base", "")));
    Path mocks = library("mocks", "");
    Path servlet = library("servlet", "");
    Path driver = library("driver", "");
    library("core", ""); // installed long ago, and stale
    project.pom(
        "pom.xml",
        "all",
        """
        <packaging>pom</packaging>
        <modules><module>app</module><module>api</module><module>core</module></modules>
        <properties>
          <maven.compiler.release>17</maven.compiler.release>
          <project.build.sourceEncoding>ISO-8859-1</project.build.sourceEncoding>
        </properties>
        """);
    project.pom(
        "core/pom.xml",
        "core",
        PARENT
            + dependencies(on("money", ""), on("servlet", "<scope>provided</scope>"))
            + "<build><sourceDirectory>code</sourceDirectory></build>");
    project.pom("api/pom.xml", "api", PARENT + dependencies(on("core", "")));
    project.pom(
        "app/pom.xml",
        "app",
        PARENT
            + dependencies(
                on("api", ""),
                on("core", "<type>test-jar</type><scope>test</scope>"),
                on("mocks", "<scope>test</scope>"),
                on("driver", "<scope>runtime</scope>"))
            + """
            <build><plugins>
              <plugin>
                <artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version>
                <configuration>
                  <encoding>UTF-8</encoding>
                  <testRelease>21</testRelease>
                  <compilerArgs><arg>-Xplugin:Precept error=ordering warn=internal</arg></compilerArgs>
                </configuration>
                <executions><execution>
                  <id>default-testCompile</id>
                  <configuration><compilerArgs>
                    <arg>-Xplugin:Precept off=ordering</arg><arg>--enable-preview</arg>
                  </compilerArgs></configuration>
                </execution></executions>
              </plugin>
              <plugin>
                <groupId>org.codehaus.mojo</groupId>
                <artifactId>build-helper-maven-plugin</artifactId><version>3.6.0</version>
                <executions><execution>
                  <goals><goal>add-source</goal></goals>
                  <configuration><sources><source>src/extra</source></sources></configuration>
                </execution></executions>
              </plugin>
            </plugins></build>
            """);
    project.write("app/target/generated-sources/antlr/shop/Lexer.java", "package shop;");
    project.write("app/target/generated-sources/protobuf/java/shop/Order.java", "package shop;");
    project.folders("app/target/generated-test-sources/stubs");

    Layout layout = find(project.root(), Tree.TRUSTED);

    assertThat(layout.problems()).isEmpty();
    assertThat(progress).hasSize(1);
    SourceSet main = project.set(layout, "app/src/main/java");
    assertThat(main.roots())
        .containsExactlyElementsIn(
            project.paths(
                "app/src/main/java",
                "app/src/extra",
                "app/target/generated-sources/annotations",
                "app/target/generated-sources/antlr",
                "app/target/generated-sources/protobuf/java"));
    assertThat(main.upstreamRoots())
        .containsExactlyElementsIn(
            project.paths(
                "api/src/main/java",
                "api/target/generated-sources/annotations",
                "core/code",
                "core/target/generated-sources/annotations"));
    assertThat(main.classpath()).containsExactly(money, base, servlet);
    assertThat(main.encoding()).isEqualTo(UTF_8);
    assertThat(main.release()).hasValue(17);
    assertThat(main.limitsApi()).isTrue();
    assertThat(main.preview()).isFalse();
    assertThat(main.pluginArguments()).containsExactly("error=ordering", "warn=internal");

    SourceSet test = project.set(layout, "app/src/test/java");
    assertThat(test.roots()).contains(project.path("app/target/generated-test-sources/stubs"));
    assertThat(test.upstreamRoots())
        .containsAtLeastElementsIn(
            project.paths("app/src/main/java", "core/code", "core/src/test/java"));
    assertThat(test.upstreamRoots()).doesNotContain(project.path("api/src/test/java"));
    assertThat(test.classpath()).containsExactly(money, base, servlet, mocks, driver);
    assertThat(test.release()).hasValue(21);
    assertThat(test.preview()).isTrue();
    assertThat(test.pluginArguments()).containsExactly("off=ordering");

    assertThat(project.set(layout, "core/code").encoding()).isEqualTo(ISO_8859_1);
    assertThat(layout.buildFiles())
        .containsAtLeastElementsIn(project.paths("pom.xml", "core/pom.xml", ".mvn/maven.config"));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void moduleOpenedAloneThroughALinkSeesItsSiblings() throws Exception {
    project.pom(
        "pom.xml",
        "all",
        """
        <packaging>pom</packaging>
        <modules><module>app</module><module>core</module></modules>
        <properties><maven.compiler.source>1.8</maven.compiler.source></properties>
        """);
    project.pom("core/pom.xml", "core", PARENT);
    project.pom("app/pom.xml", "app", PARENT + dependencies(on("core", "")));
    Path link = project.root().resolveSibling("link");
    Files.createSymbolicLink(link, project.path("app"));

    Layout layout = find(link, Tree.TRUSTED);

    assertThat(layout.problems()).isEmpty();
    assertThat(layout.sets()).hasSize(2);
    SourceSet main = project.set(layout, "app/src/main/java");
    assertThat(main.upstreamRoots()).contains(project.path("core/src/main/java"));
    assertThat(main.release()).hasValue(8);
    assertThat(main.limitsApi()).isFalse();
    assertThat(layout.buildFiles()).containsAtLeastElementsIn(project.paths("pom.xml"));
  }

  @Test
  void separateBuildsBelowTheFolderSeeEachOther() throws Exception {
    Path money = library("money", "");
    project.pom("libs/core/pom.xml", "core", dependencies(on("money", "")));
    project.pom("app/pom.xml", "app", dependencies(on("core", "")));

    Layout layout = find(project.root(), Tree.TRUSTED);

    assertThat(layout.problems()).isEmpty();
    SourceSet app = project.set(layout, "app/src/main/java");
    assertThat(app.upstreamRoots()).contains(project.path("libs/core/src/main/java"));
    assertThat(app.classpath()).containsExactly(money);
    assertThat(layout.buildFiles()).contains(project.path("pom.xml"));
  }

  @Test
  void missingDependenciesDoNotLoseTheRest() throws Exception {
    Path money = library("money", "");
    String noSuchVersion = on("range", "").replace(">1<", ">[5,6)<");
    project.pom("pom.xml", "app", dependencies(on("typo", ""), noSuchVersion, on("money", "")));
    Settings onlyRoots = new Settings(Optional.empty(), Optional.of(List.of("code")), true);
    project.folders("code");

    Layout layout = find(project.root(), onlyRoots);

    assertThat(getOnlyElement(layout.sets()).roots()).isEqualTo(project.paths("code"));
    assertThat(getOnlyElement(layout.sets()).classpath()).containsExactly(money);
    assertThat(getOnlyElement(layout.problems())).containsMatch("first of 2 .*shop:range");
  }

  @Test
  void brokenPomGivesMavensReasonAndTheUsualRoots() throws Exception {
    project.pom(
        "pom.xml", "all", "<packaging>pom</packaging><modules><module>app</module></modules>");
    project.pom("app/pom.xml", "app", "<dependencies>");
    project.folders("app/src/main/java");

    Layout layout = find(project.root(), Tree.TRUSTED);

    assertThat(getOnlyElement(layout.sets()).roots()).isEqualTo(project.paths("app/src/main/java"));
    assertThat(getOnlyElement(layout.problems()))
        .containsMatch("Maven says: (Non-parseable|Malformed) POM .*app.pom.xml");
    assertThat(layout.buildFiles()).contains(project.path("app/pom.xml"));
  }

  /** Also checks that the project is left exactly as it was. */
  private Layout find(Path folder, Settings settings) throws Exception {
    Map<Path, String> before = project.contents();
    Layout layout = Layouts.find(folder, settings, progress::add);
    assertThat(project.contents()).isEqualTo(before);
    return layout;
  }

  private Path library(String name, String body) throws IOException {
    String file = "shop/%s/1/%s-1".formatted(name, name);
    repository.pom(file + ".pom", name, body);
    return repository.write(file + ".jar", "");
  }

  private static String dependencies(String... dependencies) {
    return "<dependencies>" + String.join("", dependencies) + "</dependencies>";
  }

  private static String on(String artifact, String more) {
    return """
    <dependency>
      <groupId>shop</groupId><artifactId>%s</artifactId><version>1</version>%s
    </dependency>
    """
        .formatted(artifact, more);
  }
}

package dev.precept.lsp.project;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.precept.lsp.RealGradle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Has a real Gradle read, once, a build in both DSLs that was never built and does not compile. */
@DisabledOnOs(OS.WINDOWS)
class GradleLayoutTest {
  private static final List<String> progress = new ArrayList<>();
  private static Tree shop;
  private static Layout layout;

  @BeforeAll
  static void read(@TempDir Path temp) throws Exception {
    shop = new Tree(temp.toRealPath().resolve("my shop"));
    RealGradle.writeScript(shop.path("gradlew"));
    for (String library :
        List.of(
            "json:1",
            "json:2",
            "hints:1",
            "mocks:1",
            "driver:1",
            "lombok:1",
            "precept-annotations:1")) {
      publish(library, "nothing");
    }
    publish("precept-processor:1", "dev/precept/processor/PreceptProcessor.class");
    shop.write(
        "settings.gradle",
        """
        pluginManagement { includeBuild 'logic' }
        dependencyResolutionManagement { repositories.maven { url = file('repository') } }
        include 'app', 'core', 'plain', 'broken'
        includeBuild 'money'
        """);
    shop.write(
        "gradle.properties",
        """
        org.gradle.configuration-cache=true
        org.gradle.configureondemand=true
        org.gradle.parallel=true
        org.gradle.warning.mode=fail
        """);
    shop.write("gradle/libs.versions.toml", "[libraries]\njson = 'lib:json:2'\n");
    shop.write(
        "build.gradle",
        """
        project(':plain') { apply plugin: 'java'; java.sourceCompatibility = 11 }
        def tripwire = tasks.register('tripwire') { doLast { throw new Error('a task ran') } }
        tasks.configureEach { if (name != 'tripwire') dependsOn tripwire }
        """);
    writePlugin("buildSrc", "Latin", "task.getOptions().setEncoding(\"ISO-8859-1\")");
    writePlugin("logic", "Eleven", "task.getOptions().getRelease().set(11)");
    shop.folders("plain");
    shop.write("logic/settings.gradle", "");
    shop.write("money/settings.gradle", "includeBuild '..'");
    shop.write(
        "money/build.gradle",
        "plugins { id 'java-library' }\ngroup = 'bank'\njava.sourceCompatibility = 11");
    shop.write(
        "core/build.gradle",
        """
        plugins { id 'java-library'; id 'java-test-fixtures'; id 'Latin' }
        java.sourceCompatibility = '1.8'
        sourceSets.main.java.srcDirs = ['code', 'more code']
        compileJava.destinationDirectory = file('build/before weaving')
        sourceSets { slow { compileClasspath += main.output + test.output } }
        dependencies {
          implementation 'lib:json:1'
          compileOnly 'lib:hints:1', 'lib:precept-annotations:1'
          annotationProcessor 'lib:lombok:1'
          slowImplementation 'lib:mocks:1'
        }
        compileJava.options.compilerArgs << "-Xplugin:Precept baseline=${file('old.txt')}"
        """);
    shop.write("core/code/Broken.java", "class Broken {");
    shop.write(
        "app/build.gradle.kts",
        """
        plugins { java; id("Eleven") }
        dependencies {
          implementation(project(":core"))
          implementation(project(":plain"))
          implementation("bank:money:1")
          implementation(libs.json)
          implementation("lib:precept-annotations:1")
          annotationProcessor("lib:precept-processor:1")
          runtimeOnly("lib:driver:1")
          testImplementation(testFixtures(project(":core")))
          testImplementation("lib:mocks:1")
        }
        tasks.compileJava {
          options.compilerArgs.add("-Xlint:all")
          options.compilerArgumentProviders.add(CommandLineArgumentProvider {
            listOf("-Xplugin:Precept error=ordering entry-points=shop.Job")
          })
        }
        """);
    shop.write("app/src/main/java/App.java", "class App {}");
    shop.write("app/src/test/java/AppTest.java", "class AppTest {}");
    shop.write(
        "broken/build.gradle",
        """
        plugins { id 'java' }
        java.toolchain.languageVersion = JavaLanguageVersion.of(99)
        configurations { provided }
        sourceSets.main.compileClasspath += configurations.provided
        dependencies {
          implementation 'lib:absent:1', 'lib:json:1', project(':plain')
          provided 'lib:hints:1'
        }
        compileJava.options.compilerArgs << '--enable-preview'
        """);
    layout = Layouts.find(shop.root().getParent(), Tree.TRUSTED, progress::add);
    assertThat(layout.problems().toString()).doesNotContain("gradle help");
  }

  @Test
  void aFolderAboveTheBuildTakesOneRun() {
    assertThat(progress).containsExactly("Asking Gradle for the class path of my shop");
  }

  @Test
  void projectsAndIncludedBuildsAreSeenAsSources() {
    assertThat(upstream("app/src/main/java"))
        .containsExactly(
            "core/code", "core/more code", "plain/src/main/java", "money/src/main/java");
    assertThat(upstream("core/code")).isEmpty();
  }

  @Test
  void testsFixturesAndCustomSetsSeeWhatTheBuildGivesThem() {
    assertThat(upstream("app/src/test/java"))
        .containsAtLeast("app/src/main/java", "core/src/testFixtures/java", "core/code");
    assertThat(upstream("app/src/test/java")).doesNotContain("core/src/test/java");
    assertThat(libraries("app/src/test/java")).contains("mocks-1.jar");
    assertThat(libraries("app/src/test/java")).doesNotContain("main");
    assertThat(upstream("core/src/slow/java")).containsAtLeast("core/code", "core/src/test/java");
    assertThat(libraries("core/src/slow/java")).contains("mocks-1.jar");
  }

  @Test
  void theClassPathHasTheSetsOwnVersionsAndWhatUpstreamSourcesNeed() {
    assertThat(libraries("app/src/main/java"))
        .containsExactly("json-2.jar", "precept-annotations-1.jar", "hints-1.jar", "lombok-1.jar");
    assertThat(libraries("core/code"))
        .containsExactly("lombok-1.jar", "json-1.jar", "hints-1.jar", "precept-annotations-1.jar");
  }

  @Test
  void whatProcessorsGenerateIsARoot() {
    assertThat(shop.set(layout, "core/code").roots())
        .contains(shop.path("core/build/generated/sources/annotationProcessor/java/main"));
  }

  @Test
  void pluginOptionsComeFromArgumentsAndTheirProviders() {
    assertThat(String.join(" ", shop.set(layout, "core/code").pluginArguments()))
        .isEqualTo("baseline=" + shop.path("core/old.txt"));
    assertThat(shop.set(layout, "app/src/main/java").pluginArguments())
        .containsExactly("error=ordering", "entry-points=shop.Job");
    assertThat(shop.set(layout, "app/src/test/java").pluginArguments()).isEmpty();
  }

  @Test
  void levelAndEncodingComeFromScriptsAndBuildLogic() {
    SourceSet core = shop.set(layout, "core/code");
    assertThat(core.encoding()).isEqualTo(ISO_8859_1);
    assertThat(core.release()).isEqualTo(OptionalInt.of(8));
    assertThat(core.limitsApi()).isFalse();
    SourceSet app = shop.set(layout, "app/src/main/java");
    assertThat(app.encoding()).isEqualTo(UTF_8);
    assertThat(app.release()).isEqualTo(OptionalInt.of(11));
    assertThat(app.limitsApi()).isTrue();
    assertThat(app.preview()).isFalse();
  }

  @Test
  void aToolchainThatIsNotInstalledStillGivesTheLevel() {
    SourceSet broken = shop.set(layout, "broken/src/main/java");
    assertThat(broken.release()).isEqualTo(OptionalInt.of(99));
    assertThat(broken.preview()).isTrue();
  }

  @Test
  void aMissingDependencyIsNamedAndTheRestIsUsed() {
    assertThat(layout.problems().get(0)).containsMatch("Gradle says: .*lib:absent:1.*Correct");
    assertThat(libraries("broken/src/main/java")).containsExactly("json-1.jar", "hints-1.jar");
    assertThat(upstream("broken/src/test/java"))
        .containsExactly("broken/src/main/java", "plain/src/main/java");
  }

  @Test
  void setsThatLackTheProcessorAreNamed() {
    assertThat(layout.problems().get(1)).contains("checks them: test of :app, main of :core. Add");
  }

  @Test
  void everyInputOfTheBuildIsWatchedAndNoOutput() {
    assertThat(layout.buildFiles())
        .containsAtLeastElementsIn(
            shop.paths(
                "settings.gradle",
                "gradle.properties",
                "gradle/libs.versions.toml",
                "app/build.gradle.kts",
                "plain/build.gradle",
                "money/build.gradle",
                "buildSrc/src/main/java/Latin.java",
                "logic/src/main/java/Eleven.java"));
    assertThat(layout.buildFiles()).containsNoneIn(shop.paths("core/code/Broken.java", ".gradle"));
  }

  @Test
  void nothingIsBuiltAndNoDaemonIsLeft() throws IOException {
    assertThat(
            shop.paths("build", "app/build", "core/build", "money/build").stream()
                .filter(Files::exists))
        .isEmpty();
    // Each daemon has a log named daemon-PID.out.log.
    try (Stream<Path> files = Files.walk(RealGradle.home().resolve("daemon"))) {
      List<Long> daemons =
          files
              .map(file -> file.getFileName().toString())
              .filter(name -> name.matches("daemon-\\d+\\.out\\.log"))
              .map(name -> Long.parseLong(name.replaceAll("\\D", "")))
              .toList();
      assertThat(daemons).isNotEmpty();
      assertThat(
              daemons.stream()
                  .flatMap(pid -> ProcessHandle.of(pid).stream())
                  .flatMap(process -> process.info().commandLine().stream())
                  .filter(command -> command.contains("gradle-daemon")))
          .isEmpty();
    }
  }

  private static List<String> upstream(String root) {
    return shop.set(layout, root).upstreamRoots().stream()
        .map(path -> shop.root().relativize(path).toString())
        .filter(path -> !path.contains("generated"))
        .toList();
  }

  private static List<String> libraries(String root) {
    return shop.set(layout, root).classpath().stream()
        .map(path -> path.getFileName().toString())
        .toList();
  }

  private static void writePlugin(String folder, String name, String statement) throws IOException {
    shop.write(
        folder + "/build.gradle",
        """
        plugins { id 'java-gradle-plugin' }
        gradlePlugin.plugins.create('only') { id = 'NAME'; implementationClass = 'NAME' }
        """
            .replace("NAME", name));
    shop.write(
        folder + "/src/main/java/" + name + ".java",
        """
        public class %s implements org.gradle.api.Plugin<org.gradle.api.Project> {
          public void apply(org.gradle.api.Project project) {
            project.getTasks().withType(org.gradle.api.tasks.compile.JavaCompile.class)
                .configureEach(task -> %s);
          }
        }
        """
            .formatted(name, statement));
  }

  private static void publish(String library, String entry) throws IOException {
    String[] parts = library.split(":", 2);
    String file = "repository/lib/%1$s/%2$s/%1$s-%2$s".formatted(parts[0], parts[1]);
    shop.write(
        file + ".pom",
        """
        <project><modelVersion>4.0.0</modelVersion>
          <groupId>lib</groupId><artifactId>%s</artifactId><version>%s</version>
        </project>
        """
            .formatted(parts[0], parts[1]));
    try (var jar = new ZipOutputStream(Files.newOutputStream(shop.path(file + ".jar")))) {
      jar.putNextEntry(new ZipEntry(entry));
    }
  }
}

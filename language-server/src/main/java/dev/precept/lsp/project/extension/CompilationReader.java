package dev.precept.lsp.project.extension;

import dev.precept.lsp.project.extension.MavenModule.Compilation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** Reads from a module's effective pom what its plugins would hand to javac. */
final class CompilationReader {
  private static final String COMPILER = "org.apache.maven.plugins:maven-compiler-plugin";
  private static final String BUILD_HELPER = "org.codehaus.mojo:build-helper-maven-plugin";

  private final MavenProject project;
  private final boolean tests;
  private final Xpp3Dom compiler;
  private final Properties properties = new Properties();

  private CompilationReader(MavenProject project, MavenSession session, boolean tests) {
    this.project = project;
    this.tests = tests;
    this.compiler =
        configurations(project.getPlugin(COMPILER), tests ? "testCompile" : "compile")
            .findFirst()
            .orElseGet(() -> new Xpp3Dom("configuration"));
    properties.putAll(project.getProperties());
    properties.putAll(session.getUserProperties());
  }

  static Compilation read(MavenProject project, MavenSession session, boolean tests) {
    return new CompilationReader(project, session, tests).read();
  }

  private Compilation read() {
    Path generated =
        absolute(project.getBuild().getDirectory())
            .resolve(tests ? "generated-test-sources" : "generated-sources");
    String encoding =
        value("encoding").or(() -> property("project.build.sourceEncoding")).orElse("");
    Optional<String> release = testSetting("testRelease").or(() -> setting("release"));
    String level =
        release.or(() -> testSetting("testSource")).or(() -> setting("source")).orElse("");
    return new Compilation(
        roots(generated), generated.toString(), encoding, level, release.isPresent(), arguments());
  }

  private List<String> roots(Path generated) {
    List<String> roots = new ArrayList<>(values(compiler, "compileSourceRoots"));
    if (roots.isEmpty()) {
      roots.addAll(tests ? project.getTestCompileSourceRoots() : project.getCompileSourceRoots());
      configurations(project.getPlugin(BUILD_HELPER), tests ? "add-test-source" : "add-source")
          .forEach(configuration -> roots.addAll(values(configuration, "sources")));
    }
    roots.add(
        value(tests ? "generatedTestSourcesDirectory" : "generatedSourcesDirectory")
            .orElse(generated.resolve("annotations").toString()));
    return roots.stream().map(root -> absolute(root).toString()).toList();
  }

  private List<String> arguments() {
    List<String> arguments = new ArrayList<>(values(compiler, "compilerArgs"));
    testSetting("testCompilerArgument")
        .or(() -> value("compilerArgument"))
        .ifPresent(arguments::add);
    if (setting("enablePreview").filter(Boolean::parseBoolean).isPresent()) {
      arguments.add("--enable-preview");
    }
    return arguments;
  }

  private Optional<String> testSetting(String name) {
    return tests ? setting(name) : Optional.empty();
  }

  private Optional<String> setting(String name) {
    return value(name).or(() -> property("maven.compiler." + name));
  }

  private Optional<String> value(String name) {
    return Optional.ofNullable(compiler.getChild(name))
        .map(Xpp3Dom::getValue)
        .filter(CompilationReader::isSet);
  }

  private Optional<String> property(String name) {
    return Optional.ofNullable(properties.getProperty(name)).filter(CompilationReader::isSet);
  }

  private Path absolute(String path) {
    return project.getBasedir().toPath().resolve(path.replace('\\', '/')).normalize();
  }

  /** Maven has already merged the plugin's own configuration into that of each execution. */
  private static Stream<Xpp3Dom> configurations(@Nullable Plugin plugin, String goal) {
    return Stream.ofNullable(plugin)
        .flatMap(present -> present.getExecutions().stream())
        .filter(execution -> execution.getGoals().contains(goal))
        .filter(execution -> !"none".equals(execution.getPhase()))
        .map(execution -> (Xpp3Dom) execution.getConfiguration())
        .filter(Objects::nonNull);
  }

  private static List<String> values(Xpp3Dom configuration, String name) {
    return Stream.ofNullable(configuration.getChild(name))
        .flatMap(list -> Stream.of(list.getChildren()))
        .map(Xpp3Dom::getValue)
        .filter(CompilationReader::isSet)
        .toList();
  }

  /** A property that is not defined stays in the pom as written. */
  private static boolean isSet(@Nullable String value) {
    return value != null && !value.isBlank() && !value.startsWith("${");
  }
}

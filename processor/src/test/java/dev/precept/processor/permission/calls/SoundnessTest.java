package dev.precept.processor.permission.calls;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.collect.Sets;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs random programs under every set of grants. Verdicts are compared call by call, so a program
 * with one refused call still tests its others. {@code -Dprograms} and {@code -Dseed} go further.
 */
class SoundnessTest {
  private static final Path CHECK = Path.of("src/main/java/dev/precept/processor/permission/calls");
  private static final Path CLASSES = Path.of("target/classes");
  private static final int PROGRAMS = Integer.getInteger("programs", 200);

  @TempDir static Path folder;
  private static Path programs;

  @BeforeAll
  static void runThePrograms() throws Exception {
    programs = folder.resolve("Programs.java");
    Files.writeString(programs, RandomPrograms.write(Long.getLong("seed", 1), PROGRAMS));
    assertThat(compile(programs)).isEmpty();
    try (URLClassLoader loader =
        new URLClassLoader(urls(folder), ProgramHarness.class.getClassLoader())) {
      loader.setDefaultAssertionStatus(false);
      for (int i = 0; i < PROGRAMS; i++) {
        ProgramHarness.runWithEachGrantSet(loader.loadClass("P" + i));
      }
    }
  }

  @Test
  void noCallThatCompilesIsReachedWithoutItsPermission() throws IOException {
    Set<Long> refused = refusedLines(CLASSES);
    assertThat(Sets.difference(ProgramHarness.VIOLATED, refused)).isEmpty();
    assertWithMessage("calls that compiled and ran")
        .that(Sets.difference(ProgramHarness.REACHED, refused).size())
        .isAtLeast(PROGRAMS);
  }

  static Stream<Arguments> brokenRules() {
    return Stream.of(
        Arguments.of("StatementFlow", "\"java.lang.RuntimeException\",", ""),
        Arguments.of(
            "StatementFlow", "getFinallyBlock(), before)", "getFinallyBlock(), completed)"),
        Arguments.of("StatementFlow", "falling.or(afterLabels(", "falling.and(afterLabels("),
        Arguments.of("StatementFlow", "exits.addContinue(path, jump.getLabel(), before);", ""),
        Arguments.of(
            "ExpressionFlow",
            "left.when(!evaluatesRightIf).or(",
            "left.when(!evaluatesRightIf).and("),
        Arguments.of("ClassFlow", "escapes.includes(nested)", "false"),
        Arguments.of("SubjectEscapeAnalysis", "pending.add(End.ESCAPED);", ""),
        Arguments.of("SubjectEscapeAnalysis", "link(used, scope.code());", ""),
        Arguments.of("PrivateMethodInference", "HeldPermissions::or", "HeldPermissions::and"));
  }

  @ParameterizedTest(name = "{0}: {1} -> {2}")
  @MethodSource("brokenRules")
  void aBrokenRuleLetsOneThrough(String file, String rule, String broken, @TempDir Path mutant)
      throws IOException {
    String source = Files.readString(CHECK.resolve(file + ".java"));
    assertThat(source).contains(rule);
    Path copy = Files.writeString(mutant.resolve(file + ".java"), source.replace(rule, broken));
    assertThat(compile(copy)).isEmpty();
    assertThat(Sets.difference(ProgramHarness.VIOLATED, refusedLines(mutant, CLASSES)))
        .isNotEmpty();
  }

  private static Set<Long> refusedLines(Path... plugin) throws IOException {
    List<Diagnostic<? extends JavaFileObject>> errors = compile(programs, plugin);
    errors.forEach(e -> assertThat(e.getMessage(Locale.ROOT)).contains("permission.unguarded"));
    return errors.stream().map(Diagnostic::getLineNumber).collect(Collectors.toSet());
  }

  /** Compiles into the file's folder, with the plugin found in those folders or else none. */
  private static List<Diagnostic<? extends JavaFileObject>> compile(Path file, Path... plugin)
      throws IOException {
    try (URLClassLoader plugins =
        new URLClassLoader(urls(plugin), ClassLoader.getPlatformClassLoader())) {
      return compile(file, plugins);
    }
  }

  static List<Diagnostic<? extends JavaFileObject>> compile(Path file, ClassLoader plugins)
      throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, null)) {
      javac
          .getTask(
              null,
              new ForwardingJavaFileManager<>(files) {
                @Override
                public ClassLoader getClassLoader(Location location) {
                  // javac closes the loader that it is given.
                  return new ClassLoader(plugins) {};
                }
              },
              diagnostics,
              List.of("-proc:none", "-nowarn", "-Xmaxerrs", "999999", "-d", "" + file.getParent()),
              null,
              files.getJavaFileObjects(file))
          .call();
    }
    return diagnostics.getDiagnostics().stream()
        .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
        .toList();
  }

  private static URL[] urls(Path... folders) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path each : folders) {
      urls.add(each.toUri().toURL());
    }
    return urls.toArray(URL[]::new);
  }
}

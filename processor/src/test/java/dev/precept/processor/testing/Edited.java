package dev.precept.processor.testing;

import static com.google.common.truth.Truth.assertWithMessage;

import com.google.testing.compile.JavaFileObjects;
import com.sun.source.util.JavacTask;
import dev.precept.processor.PreceptPlugin;
import dev.precept.processor.diagnostic.Report;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;

/** What an editor is told of a {@link Program}. */
public final class Edited {
  private final Map<String, String> sources;
  private final List<File> classPath;
  private final Map<URI, String> names = new HashMap<>();
  private final List<Report> reports = new ArrayList<>();

  private Edited(Map<String, String> sources, List<File> classPath) {
    this.classPath = classPath;
    this.sources = sources;
  }

  static Edited compile(
      Map<String, String> sources,
      List<String> options,
      List<Processor> processors,
      List<File> classPath) {
    Edited edited = new Edited(sources, classPath);
    List<JavaFileObject> files = new ArrayList<>();
    sources.forEach(
        (name, source) -> {
          JavaFileObject file = JavaFileObjects.forSourceString(name, source);
          edited.names.put(file.toUri(), name);
          files.add(file);
        });
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (JavaFileManager manager = withoutPlugins(javac)) {
      Path output = Files.createTempDirectory(Path.of("target"), "edited");
      List<String> all = new ArrayList<>(options);
      all.addAll(
          List.of(
              "-cp",
              classPath.stream()
                  .map(File::toString)
                  .collect(Collectors.joining(File.pathSeparator))));
      all.addAll(
          List.of(
              "-d", output.toString(), "-XDshould-stop.ifError=FLOW", "-XDcompilePolicy=simple"));
      JavacTask task = (JavacTask) javac.getTask(null, manager, ignored -> {}, all, null, files);
      task.setProcessors(processors);
      PreceptPlugin.initForEditor(task, List.of(), edited.reports::add);
      task.call();
      try (Stream<Path> written = Files.walk(output)) {
        for (Path path : written.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return edited;
  }

  public List<Report> reports() {
    return reports;
  }

  public String textOf(Report report) {
    return sources.get(names.get(report.file()));
  }

  /** The text under each squiggle. */
  public List<String> underlined() {
    return reports.stream()
        .map(report -> textOf(report).substring(report.span().start(), report.span().end()))
        .toList();
  }

  public List<String> titles() {
    return reports.stream().flatMap(r -> r.fixes().stream()).map(Report.Fix::title).toList();
  }

  /**
   * Applies the only fix whose title starts so, asserts that the program then draws nothing from
   * Precept or javac, and returns the changed file without the imports that tests get for free.
   */
  public String fixed(String title) {
    assertWithMessage("%s", reports)
        .that(titles().stream().filter(t -> t.startsWith(title)).count())
        .isEqualTo(1);
    Report report =
        reports.stream()
            .filter(each -> each.fixes().stream().anyMatch(fix -> fix.title().startsWith(title)))
            .findFirst()
            .orElseThrow();
    Report.Fix fix =
        report.fixes().stream()
            .filter(each -> each.title().startsWith(title))
            .findFirst()
            .orElseThrow();
    String text = apply(fix, textOf(report));
    Program program = Program.of();
    sources.forEach(program::withFile);
    classPath.forEach(entry -> program.withLibrary(entry.toPath()));
    Compiled compiled = program.withFile(names.get(report.file()), text).compile();
    assertWithMessage("%s\n%s", text, compiled).that(compiled.findings()).isEmpty();
    return text.replace(Program.IMPORTS, "");
  }

  private static String apply(Report.Fix fix, String text) {
    StringBuilder changed = new StringBuilder();
    int done = 0;
    for (Report.Change change : fix.changes()) {
      changed.append(text, done, change.span().start()).append(change.text());
      done = change.span().end();
    }
    return changed.append(text, done, text.length()).toString();
  }

  /** The plugin would otherwise also start by itself, from the class path. */
  private static JavaFileManager withoutPlugins(JavaCompiler javac) {
    return new ForwardingJavaFileManager<>(javac.getStandardFileManager(null, null, null)) {
      @Override
      public ClassLoader getClassLoader(Location location) {
        return new URLClassLoader(new URL[0], null);
      }
    };
  }
}

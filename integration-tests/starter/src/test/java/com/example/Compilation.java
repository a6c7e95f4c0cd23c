package com.example;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Compiles source text against this test's class path, which has Spring and the starter. */
public record Compilation(Path classes, List<Diagnostic<? extends JavaFileObject>> diagnostics) {
  private static final String IMPORTS =
      "import dev.precept.*; import dev.precept.access.*; import java.lang.annotation.*;"
          + " import org.springframework.stereotype.*; import org.springframework.web.bind.annotation.*;";
  private static final Pattern CODE = Pattern.compile("\\[precept:([\\w.-]+)]");

  /** Takes the sources by class name, and adds a package and imports to the first line of each. */
  public static Compilation of(Path folder, Map<String, String> sources, String... options)
      throws IOException {
    return run(folder, sources, Compilation.class.getClassLoader(), options);
  }

  public static Compilation withoutPrecept(Path folder, Map<String, String> sources)
      throws IOException {
    return run(folder, sources, ClassLoader.getPlatformClassLoader());
  }

  private static Compilation run(
      Path folder, Map<String, String> sources, ClassLoader processors, String... more)
      throws IOException {
    Path classes = Files.createDirectories(folder.resolve("classes"));
    List<Path> files = new ArrayList<>();
    for (Map.Entry<String, String> source : new TreeMap<>(sources).entrySet()) {
      String name = source.getKey();
      Path file = folder.resolve(name.replace('.', '/') + ".java");
      Files.createDirectories(file.getParent());
      String header =
          "package %s; %s ".formatted(name.substring(0, name.lastIndexOf('.')), IMPORTS);
      files.add(Files.writeString(file, header + source.getValue()));
    }
    List<String> options = new ArrayList<>(List.of(more));
    options.addAll(
        List.of(
            "-parameters",
            "-Xmaxerrs",
            "9999",
            "-processorpath",
            folder.toString(),
            "-d",
            classes.toString()));
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    try (StandardJavaFileManager manager = javac.getStandardFileManager(found, null, null)) {
      JavaFileManager withProcessors =
          new ForwardingJavaFileManager<>(manager) {
            @Override
            public <S> ServiceLoader<S> getServiceLoader(
                JavaFileManager.Location location, Class<S> service) {
              return ServiceLoader.load(service, processors);
            }

            @Override
            public ClassLoader getClassLoader(JavaFileManager.Location location) {
              return processors;
            }
          };
      javac
          .getTask(
              null,
              withProcessors,
              found,
              options,
              null,
              manager.getJavaFileObjectsFromPaths(files))
          .call();
    }
    return new Compilation(
        classes,
        found.getDiagnostics().stream()
            .filter(
                each ->
                    each.getKind() == Diagnostic.Kind.ERROR
                        || each.getMessage(Locale.ROOT).contains("[precept"))
            .toList());
  }

  /** Such as {@code 3 error permission.open}, with the whole message for one of javac's own. */
  public List<String> findings() {
    return diagnostics.stream()
        .map(
            each -> {
              Matcher code = CODE.matcher(each.getMessage(Locale.ROOT));
              return "%d %s %s"
                  .formatted(
                      each.getLineNumber(),
                      each.getKind() == Diagnostic.Kind.ERROR ? "error" : "warning",
                      code.find() ? code.group(1) : each.getMessage(Locale.ROOT));
            })
        .toList();
  }

  /** Fails unless the code compiled cleanly. */
  public URLClassLoader load() throws IOException {
    assertThat(diagnostics).isEmpty();
    return new URLClassLoader(
        new URL[] {classes.toUri().toURL()}, Compilation.class.getClassLoader());
  }
}

package dev.precept.lsp.check;

import dev.precept.lsp.project.SourceSet;
import dev.precept.lsp.source.Stamp;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.zip.ZipFile;
import javax.annotation.processing.Processor;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** A class path, kept open between compilations. */
final class Libraries implements Closeable {
  // Lombok patches the compiler as it loads, so each jar is loaded once.
  private static final Map<Path, ClassLoader> LOMBOKS = new ConcurrentHashMap<>();

  private final StandardJavaFileManager files =
      ToolProvider.getSystemJavaCompiler().getStandardFileManager(ignored -> {}, null, null);
  private final Map<Path, Stamp> stamps;
  private final Optional<ClassLoader> lombok;

  Libraries(List<Path> classpath, Consumer<String> problems) throws IOException {
    stamps = Stamp.ofAll(classpath);
    List<Path> usable = classpath.stream().filter(entry -> isUsable(entry, problems)).toList();
    files.setLocationFromPaths(StandardLocation.CLASS_PATH, usable);
    files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
    lombok =
        usable.stream()
            .filter(SourceSet::isLombok)
            .findFirst()
            .map(jar -> LOMBOKS.computeIfAbsent(jar, Libraries::load));
  }

  StandardJavaFileManager files() {
    return files;
  }

  boolean hasChanged() {
    return !stamps.equals(Stamp.ofAll(stamps.keySet()));
  }

  boolean has(String className) throws IOException {
    return files.getJavaFileForInput(
            StandardLocation.CLASS_PATH, className, JavaFileObject.Kind.CLASS)
        != null;
  }

  /** Takes an internal name, and gives null if no library has that class. */
  byte @Nullable [] classFile(String name) throws IOException {
    JavaFileObject file =
        files.getJavaFileForInput(
            StandardLocation.CLASS_PATH, name.replace('/', '.'), JavaFileObject.Kind.CLASS);
    if (file == null) {
      return null;
    }
    try (InputStream content = file.openInputStream()) {
      return content.readAllBytes();
    }
  }

  boolean hasLombok() {
    return lombok.isPresent();
  }

  /** Other processors' classes are read from the last build, but Lombok leaves no sources. */
  List<Processor> newLombokProcessors() {
    return lombok.stream()
        .flatMap(loader -> ServiceLoader.load(Processor.class, loader).stream())
        .filter(provider -> provider.type().getName().startsWith("lombok."))
        .map(ServiceLoader.Provider::get)
        .toList();
  }

  @Override
  public void close() throws IOException {
    files.close();
  }

  // One broken jar would make javac fail to list any package.
  private static boolean isUsable(Path entry, Consumer<String> problems) {
    if (!Files.isRegularFile(entry)) {
      return Files.isDirectory(entry);
    }
    try {
      new ZipFile(entry.toFile()).close();
      return true;
    } catch (IOException broken) {
      problems.accept(
          entry
              + " is left off the class path, because it is not a readable jar. Download or build it again.");
      return false;
    }
  }

  private static ClassLoader load(Path jar) {
    try {
      return new URLClassLoader(new URL[] {jar.toUri().toURL()}, Libraries.class.getClassLoader());
    } catch (MalformedURLException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }
}

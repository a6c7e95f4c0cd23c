package dev.precept.lsp.check;

import dev.precept.lsp.source.MemorySource;
import dev.precept.lsp.source.Outline;
import dev.precept.lsp.source.SealedFileManager;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.tools.FileObject;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** One compilation's files: the index is its source path, and what it writes stays in memory. */
final class MemoryFiles extends SealedFileManager {
  private final ClassIndex index;
  private final Set<Path> roots;
  private final OtherBodies bodies;
  private final Set<Declared> read = new HashSet<>();
  private final Map<String, StringWriter> written = new LinkedHashMap<>();

  /** The classes of {@code roots} are not listed, since javac is given those files. */
  MemoryFiles(
      StandardJavaFileManager libraries, ClassIndex index, Set<Path> roots, OtherBodies bodies) {
    super(libraries);
    this.bodies = bodies;
    this.index = index;
    this.roots = roots;
  }

  /** The classes that javac took from the source path. */
  Set<Declared> read() {
    return read;
  }

  Optional<String> written(String className) {
    return Optional.ofNullable(written.get(className)).map(StringWriter::toString);
  }

  @Override
  public Iterable<JavaFileObject> list(
      Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
      throws IOException {
    if (location != StandardLocation.SOURCE_PATH) {
      return super.list(location, packageName, kinds, recurse);
    }
    if (!kinds.contains(JavaFileObject.Kind.SOURCE)) {
      return List.of();
    }
    Stream<String> packages =
        recurse
            ? index.packages().stream()
                .filter(name -> packageName.isEmpty() || (name + ".").startsWith(packageName + "."))
            : Stream.of(packageName);
    return packages
        .flatMap(name -> index.inPackage(name, roots).stream())
        .<JavaFileObject>map(Listed::new)
        .toList();
  }

  @Override
  public @Nullable JavaFileObject getJavaFileForInput(
      Location location, String className, JavaFileObject.Kind kind) throws IOException {
    // javac asks these only for a module descriptor.
    return location == StandardLocation.SOURCE_PATH || location.isOutputLocation()
        ? null
        : super.getJavaFileForInput(location, className, kind);
  }

  @Override
  public String inferBinaryName(Location location, JavaFileObject file) {
    return file instanceof Listed listed
        ? listed.type.binaryName()
        : super.inferBinaryName(location, file);
  }

  @Override
  public boolean contains(Location location, FileObject file) throws IOException {
    return file instanceof SimpleJavaFileObject
        ? location == StandardLocation.SOURCE_PATH
        : super.contains(location, file);
  }

  @Override
  public boolean isSameFile(FileObject a, FileObject b) {
    return a.toUri().equals(b.toUri());
  }

  @Override
  public JavaFileObject getJavaFileForOutput(
      Location location, String className, JavaFileObject.Kind kind, @Nullable FileObject sibling) {
    return new Output(className, kind);
  }

  @Override
  public FileObject getFileForOutput(
      Location location, String packageName, String relativeName, @Nullable FileObject sibling) {
    return new Output(packageName + "." + relativeName, JavaFileObject.Kind.OTHER);
  }

  /** The libraries outlive the compilation, so that their jars are opened once. */
  @Override
  public void close() {}

  private static Path fileOf(Declared type) {
    Outline origin = type.origin();
    return type.generatedText() == null
        ? origin.file()
        : origin.file().resolveSibling(type.simpleName() + ".java");
  }

  private final class Listed extends MemorySource {
    private final Declared type;

    Listed(Declared type) {
      super(fileOf(type), Objects.requireNonNullElse(type.generatedText(), type.origin().text()));
      this.type = type;
    }

    @Override
    public String getCharContent(boolean ignoreEncodingErrors) {
      read.add(type);
      return type.generatedText() != null
          ? super.getCharContent(ignoreEncodingErrors)
          : withoutByteOrderMark(bodies.textOf(type.origin()));
    }
  }

  private final class Output extends SimpleJavaFileObject {
    private final String name;

    Output(String name, Kind kind) {
      super(URI.create("memory:///" + name.replace('.', '/') + kind.extension), kind);
      this.name = name;
    }

    @Override
    public Writer openWriter() {
      StringWriter text = new StringWriter();
      written.put(name, text);
      return text;
    }

    @Override
    public OutputStream openOutputStream() {
      return OutputStream.nullOutputStream();
    }

    @Override
    public String getCharContent(boolean ignoreEncodingErrors) {
      return written(name).orElse("");
    }
  }
}

package dev.precept.processor.classfile;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import dev.precept.processor.interpreter.code.ClassDef;
import dev.precept.processor.interpreter.code.CodeRepository;
import dev.precept.processor.model.Model;
import dev.precept.processor.scan.CheckContext;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.DiagnosticListener;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Has javac read a library's declarations, so that rules written for source apply to it. */
final class Declarations {
  private Declarations() {}

  /** Compiles nothing and loads no class. The result is for one thread. */
  static CheckContext of(ClassLibrary library) {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    if (javac == null) {
      throw new IllegalStateException("this Java has no compiler; run the command on a JDK");
    }
    DiagnosticListener<JavaFileObject> silence = unused -> {};
    JavaFileManager files =
        new LibraryFiles(javac.getStandardFileManager(silence, null, null), library);
    JavacTask task =
        (JavacTask)
            javac.getTask(
                Writer.nullWriter(),
                files,
                silence,
                List.of("-proc:none", "-parameters"),
                null,
                null);
    return new CheckContext(Trees.instance(task), new Model(task.getElements(), task.getTypes()));
  }

  /** Empty for a local or anonymous class, which javac cannot look up. */
  static Optional<TypeElement> typeOf(ClassDef type, CodeRepository repository, Model model) {
    ClassDef.Nesting nesting = type.nesting();
    if (nesting.outer() == null) {
      return Optional.ofNullable(
          nesting.isLocal()
              ? null
              : model.elements().getTypeElement(type.name().replace('/', '.')));
    }
    return Optional.ofNullable(nesting.isLocal() ? null : repository.find(nesting.outer()))
        .flatMap(outer -> typeOf(outer.definition(), repository, model))
        .flatMap(
            outer ->
                ElementFilter.typesIn(outer.getEnclosedElements()).stream()
                    .filter(member -> member.getSimpleName().contentEquals(nesting.simpleName()))
                    .findFirst());
  }

  private static final class LibraryFiles extends ForwardingJavaFileManager<JavaFileManager> {
    private final ClassLibrary library;

    LibraryFiles(JavaFileManager jdk, ClassLibrary library) {
      super(jdk);
      this.library = library;
    }

    @Override
    public Iterable<JavaFileObject> list(
        JavaFileManager.Location location,
        String packageName,
        Set<JavaFileObject.Kind> kinds,
        boolean recurse)
        throws IOException {
      if (location != StandardLocation.CLASS_PATH) {
        return super.list(location, packageName, kinds, recurse);
      }
      return library.classesIn(packageName.replace('.', '/')).stream()
          .<JavaFileObject>map(name -> new LibraryFile(name, library))
          .toList();
    }

    @Override
    public String inferBinaryName(JavaFileManager.Location location, JavaFileObject file) {
      return file instanceof LibraryFile own
          ? own.name.replace('/', '.')
          : super.inferBinaryName(location, file);
    }

    /** Offers no plugin, or Precept's own would start. */
    @Override
    public <S> ServiceLoader<S> getServiceLoader(
        JavaFileManager.Location location, Class<S> service) {
      return ServiceLoader.load(service, ClassLoader.getPlatformClassLoader());
    }

    @Override
    public ClassLoader getClassLoader(JavaFileManager.Location location) {
      return ClassLoader.getPlatformClassLoader();
    }
  }

  private static final class LibraryFile extends SimpleJavaFileObject {
    private static final int NEWEST = Runtime.version().feature() + 44;

    private final String name;
    private final ClassLibrary library;

    LibraryFile(String name, ClassLibrary library) {
      super(URI.create("library:/" + URLEncoder.encode(name, UTF_8) + ".class"), Kind.CLASS);
      this.name = name;
      this.library = library;
    }

    /** javac refuses a newer or preview class file, though it can read the declarations. */
    @Override
    public InputStream openInputStream() throws IOException {
      byte[] bytes = library.find(name);
      if (bytes == null || bytes.length < Long.BYTES) {
        throw new IOException("cannot read " + name);
      }
      ByteBuffer file = ByteBuffer.wrap(bytes.clone());
      if (file.getChar(6) >= NEWEST || file.getChar(4) == Character.MAX_VALUE) {
        file.putChar(4, (char) 0).putChar(6, (char) Math.min(NEWEST, file.getChar(6)));
      }
      return new ByteArrayInputStream(file.array());
    }
  }
}

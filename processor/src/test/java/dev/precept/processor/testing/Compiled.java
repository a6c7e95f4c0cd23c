package dev.precept.processor.testing;

import static com.google.common.truth.Truth.assertWithMessage;

import com.google.testing.compile.Compilation;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** The result of compiling a {@link Program}. */
public final class Compiled {
  private static final Pattern CODE = Pattern.compile("^\\[precept:([a-z.-]+)]");
  private static final String CLASS_OUTPUT = "/CLASS_OUTPUT/";

  private final Compilation compilation;

  Compiled(Compilation compilation) {
    this.compilation = compilation;
  }

  public Compilation compilation() {
    return compilation;
  }

  /** The errors, the warnings and Precept's notes, in the order printed. */
  public List<Diagnostic<? extends JavaFileObject>> diagnostics() {
    return compilation.diagnostics().stream()
        .filter(
            diagnostic ->
                diagnostic.getKind() != Diagnostic.Kind.NOTE
                    || CODE.matcher(diagnostic.getMessage(Locale.ROOT)).find())
        .toList();
  }

  /** Each diagnostic as "File.java:7 error ordering.key". */
  public List<String> findings() {
    return diagnostics().stream().map(Compiled::describe).toList();
  }

  public List<String> messages() {
    return diagnostics().stream().map(diagnostic -> diagnostic.getMessage(Locale.ROOT)).toList();
  }

  /** The only message. */
  public String message() {
    assertWithMessage("%s", this).that(messages()).hasSize(1);
    return messages().get(0);
  }

  public String generatedSource(String qualifiedName) {
    try {
      JavaFileObject file = compilation.generatedSourceFile(qualifiedName).orElseThrow();
      return file.getCharContent(false).toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Compares with {@code src/test/resources/golden}; {@code -Dgolden.update} rewrites the file. */
  public Compiled assertMatchesGolden(String qualifiedName) throws IOException {
    String simpleName = qualifiedName.substring(qualifiedName.lastIndexOf('.') + 1);
    Path golden = Path.of("src/test/resources/golden", simpleName + ".java");
    if (System.getProperty("golden.update") != null) {
      Files.createDirectories(golden.getParent());
      Files.writeString(golden, generatedSource(qualifiedName));
    }
    assertWithMessage("%s (to accept the change, run with -Dgolden.update)", golden)
        .that(generatedSource(qualifiedName))
        .isEqualTo(Files.readString(golden));
    return this;
  }

  /** Calls a static method of the program that takes no arguments, with assertions on. */
  public Object call(String className, String methodName) {
    try {
      Method method = newLoader().loadClass(className).getDeclaredMethod(methodName);
      method.setAccessible(true);
      return method.invoke(null);
    } catch (InvocationTargetException e) {
      throw new AssertionError(className + "." + methodName + " failed", e.getCause());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(className + "." + methodName + " cannot be called", e);
    }
  }

  /** A fresh loader of the program's classes, with assertions on. */
  public ClassLoader newLoader() {
    Map<String, byte[]> classes = classFiles();
    ClassLoader loader =
        new ClassLoader(Compiled.class.getClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            byte[] bytes = classes.get(name.replace('.', '/') + ".class");
            if (bytes == null) {
              throw new ClassNotFoundException(name);
            }
            return defineClass(name, bytes, 0, bytes.length);
          }
        };
    loader.setDefaultAssertionStatus(true);
    return loader;
  }

  /** Writes the class files into {@code folder} and returns it. */
  public Path saveClasses(Path folder) throws IOException {
    for (Map.Entry<String, byte[]> file : classFiles().entrySet()) {
      Path path = folder.resolve(file.getKey());
      Files.createDirectories(path.getParent());
      Files.write(path, file.getValue());
    }
    return folder;
  }

  @Override
  public String toString() {
    return compilation.diagnostics().stream()
        .map(Object::toString)
        .collect(Collectors.joining("\n"));
  }

  static String describe(String file, long line, String kind, String code) {
    return file + ":" + line + " " + kind + " " + code;
  }

  private static String describe(Diagnostic<? extends JavaFileObject> diagnostic) {
    Matcher code = CODE.matcher(diagnostic.getMessage(Locale.ROOT));
    String path = diagnostic.getSource() == null ? "?" : diagnostic.getSource().getName();
    return describe(
        path.substring(path.lastIndexOf('/') + 1),
        diagnostic.getLineNumber(),
        switch (diagnostic.getKind()) {
          case ERROR -> "error";
          case NOTE -> "note";
          default -> "warning";
        },
        code.find() ? code.group(1) : "javac");
  }

  private Map<String, byte[]> classFiles() {
    Map<String, byte[]> classes = new HashMap<>();
    for (JavaFileObject file : compilation.generatedFiles()) {
      if (file.getKind() == JavaFileObject.Kind.CLASS) {
        try (InputStream in = file.openInputStream()) {
          classes.put(file.toUri().getPath().substring(CLASS_OUTPUT.length()), in.readAllBytes());
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    }
    return classes;
  }
}

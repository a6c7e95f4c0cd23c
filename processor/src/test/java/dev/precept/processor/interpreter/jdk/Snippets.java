package dev.precept.processor.interpreter.jdk;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.testing.compile.JavaFileObjects;
import dev.precept.processor.interpreter.Environment;
import dev.precept.processor.interpreter.InterpretedException;
import dev.precept.processor.interpreter.Interpreter;
import dev.precept.processor.interpreter.UnsupportedCodeException;
import dev.precept.processor.interpreter.Values;
import dev.precept.processor.interpreter.bytecode.ClassFiles;
import dev.precept.processor.interpreter.code.CodeRepository;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;

/** Compiles small pieces of code together, and runs each on the JVM or in the interpreter. */
final class Snippets implements AutoCloseable {
  static final String REFUSED = "refused: ";
  private static final long STEPS = 200_000;

  private final List<String> snippets;
  private final URLClassLoader loader;
  private final CodeRepository repository;
  private final JdkNatives natives = new JdkNatives();

  /** Each snippet is an expression, or statements that return. */
  Snippets(List<String> snippets, Path classes) throws IOException {
    this.snippets = snippets;
    StringBuilder source =
        new StringBuilder(resource("Fixtures.java.txt")).append("class Cases extends Fixtures {\n");
    for (int i = 0; i < snippets.size(); i++) {
      String code = snippets.get(i);
      source.append(
          "static Object value%d() throws Exception { %s }"
              .formatted(
                  i,
                  code.contains("return ") && !code.startsWith("failure")
                      ? code
                      : "return " + code + ";"));
      source.append(
          "static String run%1$d() throws Exception { return String.valueOf(value%1$d()); }\n"
              .formatted(i));
    }
    StringWriter errors = new StringWriter();
    boolean compiles =
        ToolProvider.getSystemJavaCompiler()
            .getTask(
                errors,
                null,
                null,
                List.of("-proc:none", "-d", classes.toString()),
                null,
                List.of(JavaFileObjects.forSourceString("Cases", source + "}")))
            .call();
    assertWithMessage("%s", errors).that(compiles).isTrue();
    loader =
        new URLClassLoader(new URL[] {classes.toUri().toURL()}, Snippets.class.getClassLoader());
    repository = new CodeRepository(List.of(ClassFiles.ofJdk(), new ClassFiles(this::classFile)));
  }

  static String resource(String name) throws IOException {
    try (InputStream file = Snippets.class.getResourceAsStream(name)) {
      return new String(file.readAllBytes(), UTF_8);
    }
  }

  /** The lines of a resource, without blank ones and comments. */
  static List<String> lines(String name) throws IOException {
    return resource(name).lines().filter(line -> !line.isEmpty() && !line.startsWith("#")).toList();
  }

  String onJvm(String snippet) throws ReflectiveOperationException {
    Method run = loader.loadClass("Cases").getDeclaredMethod("run" + snippets.indexOf(snippet));
    run.setAccessible(true);
    try {
      return (String) run.invoke(null);
    } catch (InvocationTargetException thrown) {
      return "threw " + NativeClass.nameOf(thrown.getCause().getClass());
    }
  }

  Interpreter newInterpreter() {
    return new Interpreter(repository, natives, new Environment() {}, STEPS);
  }

  String interpreted(String snippet) {
    return interpreted(snippet, newInterpreter());
  }

  String interpreted(String snippet, Interpreter interpreter) {
    String name = "run" + snippets.indexOf(snippet);
    try {
      return (String)
          Values.known(
              interpreter.check(
                  () -> Callbacks.callStatic(interpreter, "Cases", name, "()Ljava/lang/String;")));
    } catch (InterpretedException thrown) {
      return "threw " + thrown.throwable().type().name();
    } catch (UnsupportedCodeException refusal) {
      return REFUSED + refusal.getMessage();
    }
  }

  private byte[] classFile(String name) throws IOException {
    try (InputStream file = loader.getResourceAsStream(name + ".class")) {
      return file == null ? null : file.readAllBytes();
    }
  }

  @Override
  public void close() throws IOException {
    loader.close();
  }
}

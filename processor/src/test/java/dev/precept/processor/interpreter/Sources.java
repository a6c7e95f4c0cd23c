package dev.precept.processor.interpreter;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.JavaFileObjects;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.interpreter.bytecode.ClassFiles;
import dev.precept.processor.interpreter.code.CodeRepository;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.interpreter.jdk.JdkNatives;
import dev.precept.processor.interpreter.tree.SourceClasses;
import dev.precept.processor.model.Model;
import dev.precept.processor.scan.CheckContext;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** A source file whose classes javac has entered and not yet attributed. */
record Sources(SourceClasses classes, CompilationUnitTree unit, Trees trees) {
  private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
  private static final String IMPORTS =
      "import java.util.*; import java.util.function.*; import java.util.stream.*; ";
  // With no class path, the plugin does not start.
  private static final List<String> OPTIONS =
      List.of("-proc:none", "-classpath", "", "-processorpath", "");

  static Sources of(String code) throws IOException {
    JavacTask task =
        (JavacTask) JAVAC.getTask(null, null, unused -> {}, OPTIONS, null, files(code));
    CompilationUnitTree unit = task.parse().iterator().next();
    Trees trees = Trees.instance(task);
    SourceClasses classes =
        new SourceClasses(new CheckContext(trees, new Model(task.getElements(), task.getTypes())));
    classes.add(unit);
    // Looking up a class makes javac enter the file.
    task.getElements().getTypeElement("java.lang.Object");
    return new Sources(classes, unit, trees);
  }

  /** The class files, by internal name. */
  static Map<String, byte[]> compile(String code) throws IOException {
    Map<String, ByteArrayOutputStream> written = new TreeMap<>();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    try (JavaFileManager manager =
        new ForwardingJavaFileManager<>(JAVAC.getStandardFileManager(null, null, null)) {
          @Override
          public JavaFileObject getJavaFileForOutput(
              Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
            return new SimpleJavaFileObject(URI.create("memory:/" + name), kind) {
              @Override
              public OutputStream openOutputStream() {
                return written.computeIfAbsent(
                    name.replace('.', '/'), unused -> new ByteArrayOutputStream());
              }
            };
          }
        }) {
      JAVAC.getTask(null, manager, diagnostics, OPTIONS, null, files(code)).call();
    }
    assertThat(
            diagnostics.getDiagnostics().stream()
                .filter(found -> found.getCode().contains(".err."))
                .toList())
        .isEmpty();
    Map<String, byte[]> bytes = new TreeMap<>();
    written.forEach((name, file) -> bytes.put(name, file.toByteArray()));
    return bytes;
  }

  /** Calls a method, and tells what it returned, what it threw or why the run ended. */
  static String outcome(CodeRepository repository, MethodDef method, Object... arguments) {
    Interpreter interpreter =
        new Interpreter(repository, new JdkNatives(), new Environment() {}, Long.MAX_VALUE / 2);
    try {
      Object result = Values.known(interpreter.check(() -> interpreter.call(method, arguments)));
      return SideBySide.describe(result == Values.NULL ? null : result);
    } catch (InterpretedException thrown) {
      return "throws " + thrown.throwable().type().name().replace('/', '.');
    } catch (UnsupportedCodeException failure) {
      return SideBySide.NOT_UNDERSTOOD + failure.getMessage();
    }
  }

  CodeRepository repository() {
    return new CodeRepository(List.of(classes, ClassFiles.ofJdk()));
  }

  private static List<JavaFileObject> files(String code) {
    return List.of(JavaFileObjects.forSourceString("Code", IMPORTS + code));
  }
}

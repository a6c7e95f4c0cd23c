package dev.precept.processor.testing;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.JavaFileObjects;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.precept.processor.model.Model;
import dev.precept.processor.scan.CheckContext;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;

/** The first class of a source file as a check sees it: attributed, and not yet lowered. */
public record Analysed(TreePath root, CheckContext javac) {
  /** Takes a source as {@link Program#of} does. It must compile, whatever Precept finds in it. */
  public static Analysed of(String source) {
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    List<JavaFileObject> files =
        List.of(JavaFileObjects.forSourceString("Analysed", Program.IMPORTS + source));
    List<String> options = List.of("-proc:none", "-nowarn", "-Xplugin:Precept off=ordering");
    JavacTask task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, diagnostics, options, null, files);
    try {
      CompilationUnitTree unit = task.parse().iterator().next();
      task.analyze();
      assertThat(
              diagnostics.getDiagnostics().stream()
                  .filter(diagnostic -> diagnostic.getCode().startsWith("compiler.err"))
                  .map(error -> error.getLineNumber() + ": " + error.getMessage(Locale.ROOT))
                  .toList())
          .isEmpty();
      return new Analysed(
          new TreePath(new TreePath(unit), unit.getTypeDecls().get(0)),
          new CheckContext(Trees.instance(task), new Model(task.getElements(), task.getTypes())));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

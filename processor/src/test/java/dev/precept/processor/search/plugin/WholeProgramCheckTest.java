package dev.precept.processor.search.plugin;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.JavaFileObjects;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.scan.AnalyzeListener;
import dev.precept.processor.scan.ClassScan;
import dev.precept.processor.scan.TreeLocation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WholeProgramCheckTest {
  /** Crashes on a method whose name says so, and reports one that is called {@code faulty}. */
  private static final class ByName implements SearchCheck {
    @Override
    public boolean mayApplyTo(Tree tree) {
      return tree instanceof MethodTree;
    }

    @Override
    public Set<Tree.Kind> kinds() {
      return Set.of(Tree.Kind.METHOD);
    }

    @Override
    public void examine(TreePath path, ClassScan scan) {
      String name = ((MethodTree) path.getLeaf()).getName().toString();
      if (name.startsWith("crash")) {
        throw new IllegalStateException(name);
      } else if (name.equals("faulty")) {
        scan.report(Code.ORDERING_LAW.warning(new TreeLocation(path), "faulty").fix("mend it"));
      }
    }
  }

  @Test
  void eachCrashIsOneWarningAtItsPlaceAndStopsNoOtherSearch(@TempDir Path empty)
      throws IOException {
    JavaFileObject source =
        JavaFileObjects.forSourceString(
            "First",
            """
            class First {
              void crash() {}
              void faulty() {}
              void crashAgain() {}
            }
            class Second { void faulty() {} }
            """);
    DiagnosticCollector<JavaFileObject> log = new DiagnosticCollector<>();
    List<String> options =
        List.of("-proc:none", "-classpath", empty.toString(), "-processorpath", empty.toString());
    JavacTask task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, log, options, null, List.of(source));
    Searches searches =
        new Searches(program -> List.of(new ByName()), List.of(Code.ORDERING_LAW), List.of());
    AnalyzeListener.start(
        task,
        List.of(),
        javac -> List.of(new WholeProgramCheck(javac, Optional::empty, null, List.of(searches))));

    task.analyze();

    assertThat(
            log.getDiagnostics().stream()
                .map(
                    each ->
                        each.getLineNumber()
                            + " "
                            + each.getKind()
                            + " "
                            + each.getMessage(Locale.ROOT).replaceAll("(?s)].*", "]"))
                .toList())
        .containsExactly(
            "2 WARNING [precept:internal]",
            "3 WARNING [precept:ordering.law]",
            "4 WARNING [precept:internal]",
            "6 WARNING [precept:ordering.law]")
        .inOrder();
  }
}

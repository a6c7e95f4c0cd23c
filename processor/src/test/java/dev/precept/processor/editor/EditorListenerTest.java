package dev.precept.processor.editor;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.JavaFileObjects;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Report;
import dev.precept.processor.diagnostic.SuggestedFix;
import dev.precept.processor.model.Model;
import dev.precept.processor.scan.CheckContext;
import dev.precept.processor.scan.TreeLocation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

class EditorListenerTest {
  private static final String SOURCE = "class Shop {}";

  @Test
  void aFixThatFailsCostsOnlyTheFixAndNamesItsCause() throws IOException {
    assertSurvives(
        () -> {
          throw new IllegalStateException("broke");
        });
  }

  @Test
  void soDoesAFixThatTripsOneOfJavacsAssertions() throws IOException {
    assertSurvives(
        () -> {
          throw new AssertionError("broke");
        });
  }

  private static void assertSurvives(Supplier<List<SuggestedFix>> failing) throws IOException {
    var files = List.of(JavaFileObjects.forSourceString("Shop", SOURCE));
    JavacTask task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, null, List.of("-proc:none"), null, files);
    CheckContext javac =
        new CheckContext(Trees.instance(task), new Model(task.getElements(), task.getTypes()));
    CompilationUnitTree unit = task.parse().iterator().next();
    TreePath shop = new TreePath(new TreePath(unit), unit.getTypeDecls().get(0));
    List<Report> reports = new ArrayList<>();

    new EditorListener(javac, reports::add)
        .print(
            Code.PERMISSION_UNGUARDED
                .error(new TreeLocation(shop), "no")
                .fix("ask")
                .offering(failing),
            shop);

    assertThat(reports.stream().map(Report::code))
        .containsExactly(Code.PERMISSION_UNGUARDED, Code.INTERNAL)
        .inOrder();
    Report finding = reports.get(0);
    assertThat(SOURCE.substring(finding.span().start(), finding.span().end())).isEqualTo("Shop");
    assertThat(finding.fixes()).isEmpty();
    assertThat(reports.get(1).message()).contains("broke");
  }
}

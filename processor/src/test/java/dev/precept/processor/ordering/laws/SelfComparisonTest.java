package dev.precept.processor.ordering.laws;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.JavaFileObjects;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Severity;
import dev.precept.processor.model.Model;
import dev.precept.processor.scan.CheckContext;
import dev.precept.processor.scan.TreeLocation;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SelfComparisonTest {
  private static final String ITEM =
      """
      import java.util.*;
      class Item {
        int order(%s) { %s }
        record Part(int size) { int both(Part p) { return size - size(); } }
        int id, next; double weight; String name; int[] codes; Part part; Other other; Iterator<String> words;
        int getId() { return id; }
        int getTicket() { return next++; }
        static int minus(int x, int y) { return x - y; }
        static int within(int at, int low, int high) { return at < low ? -1 : at > high ? 1 : 0; }
      }
      class Other { int getRank() { return 0; } }
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "return Integer.compare(id, this.id);",
        "return id < getId() ? -1 : 0;",
        "return o.name.trim().compareToIgnoreCase(o.name.trim());",
        "return o.other.getRank() - o.other.getRank();",
        "return Objects.equals(name, name) ? 0 : 1;",
        "int mine = o.id; int theirs = o.getId(); return mine - theirs;",
        "return minus(o.id, o.id);",
        "return part.both(o.part);",
        "for (int i = 0; i < 3; i++) if (codes[i] != codes[i]) return 1; return 0;",
        "return (int) (weight - weight);"
      })
  void aKeyAgainstItselfIsFound(String body) throws IOException {
    assertThat(find("Item o", body, false).map(Finding::severity)).hasValue(Severity.WARNING);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "return minus(id, o.id);",
        "return weight != weight || o.weight - o.weight == 0 ? 1 : 0;",
        "return (long) weight < weight ? 1 : 0;",
        "return getTicket() - getTicket();",
        "return words.next().compareTo(words.next());",
        "int x = id, y = id; y = o.id; return x - y;",
        "int i = 0; int first = codes[i]; i++; return first - codes[i];",
        "return codes[0] - codes[1];",
        "return within(id, id, o.id);"
      })
  void sidesThatMayDifferAreLeftAlone(String body) throws IOException {
    assertThat(find("Item o", body, false)).isEmpty();
  }

  @Test
  void aClaimMakesItAnErrorThatQuotesTheFaultyLink() throws IOException {
    Finding finding =
        find(
                "Item a, Item b",
                "return com.google.common.collect.ComparisonChain.start()"
                    + ".compare(a.name, b.name).compare(a.id, a.id).result();",
                true)
            .orElseThrow();
    assertThat(finding.severity()).isEqualTo(Severity.ERROR);
    assertThat(finding.details()).contains("line 3: compare(a.id, a.id)");
  }

  private static Optional<Finding> find(String parameters, String body, boolean claimed)
      throws IOException {
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    JavaFileObject source =
        JavaFileObjects.forSourceString("Item", ITEM.formatted(parameters, body));
    JavacTask task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, diagnostics, List.of("-proc:none"), null, List.of(source));
    task.analyze();
    assertThat(diagnostics.getDiagnostics().stream().map(Diagnostic::getKind).toList())
        .doesNotContain(Diagnostic.Kind.ERROR);
    CheckContext javac =
        new CheckContext(Trees.instance(task), new Model(task.getElements(), task.getTypes()));
    ExecutableElement order =
        ElementFilter.methodsIn(task.getElements().getTypeElement("Item").getEnclosedElements())
            .get(0);
    TreePath method = javac.trees().getPath(order);
    return SelfComparison.find(
        new TreePath(method, ((MethodTree) method.getLeaf()).getBody()),
        order.getParameters(),
        new TreeLocation(method),
        claimed,
        javac);
  }
}

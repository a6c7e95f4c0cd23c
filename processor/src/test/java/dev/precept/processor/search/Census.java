package dev.precept.processor.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.precept.processor.interpreter.CodeRepository;
import dev.precept.processor.model.Model;
import dev.precept.processor.scan.CheckContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * Analyses a source tree with Precept on, then prints the search's verdict on each ordering in it
 * and the totals. The arguments are the tree's directory and any javac options.
 */
public final class Census {
  private record Entry(String place, SearchResult verdict) {}

  private final CheckContext javac;
  private final Map<Tree, Entry> entries = new LinkedHashMap<>();

  private Census(JavacTask task) {
    this.javac =
        new CheckContext(Trees.instance(task), new Model(task.getElements(), task.getTypes()));
  }

  public static void main(String[] arguments) throws IOException {
    List<String> options = new ArrayList<>(List.of(arguments).subList(1, arguments.length));
    options.addAll(List.of("-proc:none", "-Xmaxerrs", "10000", "-Xmaxwarns", "10000"));
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8);
        Stream<Path> tree = Files.walk(Path.of(arguments[0]))) {
      List<Path> sources = tree.filter(Census::isClassSource).sorted().toList();
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  null, files, null, options, null, files.getJavaFileObjectsFromPaths(sources));
      Iterable<? extends CompilationUnitTree> units = task.parse();
      task.analyze();
      Census census = new Census(task);
      units.forEach(census::count);
      census.print();
    }
  }

  private static boolean isClassSource(Path file) {
    return file.toString().endsWith(".java") && !file.endsWith("module-info.java");
  }

  private void count(CompilationUnitTree unit) {
    for (Tree declaration : unit.getTypeDecls()) {
      if (declaration instanceof ClassTree) {
        TreePath root = new TreePath(new TreePath(unit), declaration);
        new TreePathScanner<Void, Void>() {
          @Override
          public Void scan(Tree tree, Void unused) {
            if (tree instanceof MethodTree
                || tree instanceof LambdaExpressionTree
                || tree instanceof MemberReferenceTree) {
              examine(new TreePath(getCurrentPath(), tree), root);
            }
            return super.scan(tree, null);
          }
        }.scan(root, null);
      }
    }
  }

  private void examine(TreePath path, TreePath root) {
    if (ComparatorSite.mayBeAt(path, javac.trees())) {
      CodeRepository source = new CodeRepository(root, javac);
      ComparatorSite.at(path, source)
          .ifPresent(
              ordering ->
                  entries.putIfAbsent(
                      ordering.code().getLeaf(),
                      new Entry(placeOf(path), Search.run(ordering.property(), source))));
    }
  }

  private String placeOf(TreePath path) {
    CompilationUnitTree unit = path.getCompilationUnit();
    long start = javac.trees().getSourcePositions().getStartPosition(unit, path.getLeaf());
    return unit.getSourceFile().getName() + ":" + unit.getLineMap().getLineNumber(start);
  }

  private void print() {
    entries.values().forEach(entry -> System.out.println(lineFor(entry)));
    List<SearchResult> verdicts = entries.values().stream().map(Entry::verdict).toList();
    long[] steps = verdicts.stream().mapToLong(SearchResult::steps).sorted().toArray();
    if (steps.length == 0) {
      System.out.println("no orderings");
      return;
    }
    System.out.printf(
        "%d orderings, %d analysed, %d refuted; steps: median %d, worst %d%n",
        verdicts.size(),
        verdicts.stream().filter(verdict -> verdict.obstacle().isEmpty()).count(),
        verdicts.stream().filter(verdict -> verdict.counterexample().isPresent()).count(),
        steps[steps.length / 2],
        steps[steps.length - 1]);
  }

  private static String lineFor(Entry entry) {
    SearchResult verdict = entry.verdict();
    String outcome =
        verdict
            .counterexample()
            .map(example -> "refuted: " + example.law() + " " + example.objects())
            .or(() -> verdict.obstacle().map(obstacle -> "stopped: " + obstacle))
            .orElse("nothing found");
    return entry.place() + "\t" + verdict.steps() + "\t" + outcome;
  }
}

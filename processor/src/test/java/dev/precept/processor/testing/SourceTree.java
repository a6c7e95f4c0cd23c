package dev.precept.processor.testing;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import dev.precept.processor.model.Model;
import dev.precept.processor.report.Handoff;
import dev.precept.processor.scan.CheckContext;
import dev.precept.processor.search.plugin.CompiledProgram;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Filer;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * A library's sources, analysed against its own jar.
 *
 * @param real makes objects of the classes in that jar
 */
public record SourceTree(
    List<CompilationUnitTree> units, CompiledProgram program, RealObjects real) {
  public static SourceTree analyse(Path directory, String classPath) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    StandardJavaFileManager files =
        compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8);
    List<String> options =
        List.of(
            "-cp",
            classPath,
            "-sourcepath",
            "",
            "-nowarn",
            "-Xmaxerrs",
            "5",
            "-Xplugin:Precept off=ordering,equality");
    List<Path> sources;
    try (Stream<Path> tree = Files.walk(directory)) {
      sources =
          tree.filter(
                  file ->
                      file.toString().endsWith(".java")
                          && !file.toString().matches(".*(-info.java|META-INF.*)"))
              .sorted()
              .toList();
    }
    JavacTask task =
        (JavacTask)
            compiler.getTask(
                null, files, null, options, null, files.getJavaFileObjectsFromPaths(sources));
    Handoff handoff = new Handoff();
    task.setProcessors(List.of(new FilerSource(handoff)));
    List<CompilationUnitTree> units = new ArrayList<>();
    task.parse().forEach(units::add);
    task.analyze();
    CompiledProgram program =
        CompiledProgram.of(
            new CheckContext(Trees.instance(task), new Model(task.getElements(), task.getTypes())),
            handoff.get(Handoff.FILER, Filer.class),
            units);
    List<URL> jars = new ArrayList<>();
    for (String entry : classPath.split(File.pathSeparator, -1)) {
      jars.add(Path.of(entry).toUri().toURL());
    }
    return new SourceTree(
        units,
        program,
        new RealObjects(
            new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())));
  }

  /** Every tree of every file, in order. */
  public void forEach(Consumer<TreePath> action) {
    for (CompilationUnitTree unit : units) {
      new TreeScanner<Void, TreePath>() {
        @Override
        public Void scan(Tree tree, TreePath parent) {
          if (tree == null) {
            return null;
          }
          TreePath path = new TreePath(parent, tree);
          action.accept(path);
          return tree.accept(this, path);
        }
      }.scan(unit.getTypeDecls(), new TreePath(unit));
    }
  }

  public String placeOf(TreePath path) {
    CompilationUnitTree unit = path.getCompilationUnit();
    long start =
        program.context().trees().getSourcePositions().getStartPosition(unit, path.getLeaf());
    return Path.of(unit.getSourceFile().getName()).getFileName()
        + ":"
        + unit.getLineMap().getLineNumber(start);
  }

  private static final class FilerSource extends AbstractProcessor {
    private final Handoff handoff;

    FilerSource(Handoff handoff) {
      this.handoff = handoff;
    }

    @Override
    public Set<String> getSupportedAnnotationTypes() {
      return Set.of("*");
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      handoff.put(Handoff.FILER, processingEnv.getFiler());
      return false;
    }
  }
}

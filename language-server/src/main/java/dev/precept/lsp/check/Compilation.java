package dev.precept.lsp.check;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.precept.lsp.source.MemorySource;
import dev.precept.lsp.source.Outline;
import dev.precept.processor.PreceptPlugin;
import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Report;
import dev.precept.processor.search.plugin.EditedFile;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** One run of javac, which ends as soon as the classes of one file are checked. */
final class Compilation implements TaskListener {
  /** Left alone, javac would go on to analyse every file that it has read. */
  private static final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1;

    Stop() {
      super(null, null, false, false);
    }
  }

  private final class Edited implements EditedFile {
    private final SourcePositions positions;

    Edited(JavacTask task) {
      this.positions = Trees.instance(task).getSourcePositions();
    }

    @Override
    public boolean is(CompilationUnitTree unit) {
      return isChecked(unit.getSourceFile());
    }

    @Override
    public void read(TreePath member) {
      CompilationUnitTree unit = member.getCompilationUnit();
      bodies.read(
          unit.getSourceFile().toUri(),
          positions.getStartPosition(unit, member.getLeaf()),
          positions.getEndPosition(unit, member.getLeaf()));
    }

    @Override
    public byte @Nullable [] classFile(String name) throws IOException {
      return libraries.classFile(name);
    }
  }

  private final URI checked;
  private final OtherBodies bodies;
  private final Map<URI, Outline> roots = new LinkedHashMap<>();
  private final List<MemorySource> sources = new ArrayList<>();
  private final Libraries libraries;
  private final MemoryFiles files;
  private final BooleanSupplier obsolete;
  private final OriginRecorder processor = new OriginRecorder();
  private final List<Report> reports = new ArrayList<>();
  private long classesLeft;
  private boolean hasJavaErrors;

  /**
   * @param processed the other files that processors must see. javac runs none on a file that it
   *     finds on the source path.
   */
  Compilation(
      Outline outline,
      String text,
      Collection<Outline> processed,
      Libraries libraries,
      ClassIndex index,
      OtherBodies bodies,
      BooleanSupplier obsolete) {
    this.checked = outline.file().toUri();
    this.libraries = libraries;
    this.obsolete = obsolete;
    this.bodies = bodies;
    addRoot(outline, text);
    for (Outline other : processed) {
      if (!other.file().equals(outline.file())) {
        addRoot(other, bodies.textOf(other));
      }
    }
    Set<Path> rootFiles = roots.values().stream().map(Outline::file).collect(Collectors.toSet());
    this.files = new MemoryFiles(libraries.files(), index, rootFiles, bodies);
  }

  private void addRoot(Outline outline, String text) {
    if (roots.putIfAbsent(outline.file().toUri(), outline) == null) {
      sources.add(new MemorySource(outline.file(), text));
    }
  }

  /** Returns the cause if javac crashed. What it had found by then still counts. */
  Optional<RuntimeException> run(List<String> options, List<String> pluginArguments) {
    StringWriter printed = new StringWriter();
    JavacTask task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(printed, files, this::noteError, options, null, sources);
    List<Processor> processors = new ArrayList<>(libraries.newLombokProcessors());
    processors.add(processor);
    task.setProcessors(processors);
    PreceptPlugin.initForEditor(task, pluginArguments, new Edited(task), reports::add);
    task.addTaskListener(this);
    try {
      task.call();
    } catch (RuntimeException failure) {
      // javac wraps what a listener throws.
      if (!(failure instanceof Stop || failure.getCause() instanceof Stop)) {
        return Optional.of(failure);
      }
    }
    // javac catches its own failures, and has nothing else to print.
    return printed.getBuffer().isEmpty()
        ? Optional.empty()
        : Optional.of(new IllegalStateException(printed.toString()));
  }

  private void noteError(Diagnostic<? extends JavaFileObject> diagnostic) {
    hasJavaErrors |=
        diagnostic.getKind() == Diagnostic.Kind.ERROR && isChecked(diagnostic.getSource());
  }

  private boolean isChecked(@Nullable JavaFileObject file) {
    return file != null && file.toUri().equals(checked);
  }

  @Override
  public void finished(TaskEvent event) {
    boolean ofChecked = isChecked(event.getSourceFile());
    if (ofChecked && event.getKind() == TaskEvent.Kind.PARSE) {
      classesLeft =
          event.getCompilationUnit().getTypeDecls().stream()
              .filter(ClassTree.class::isInstance)
              .count();
    } else if (event.getKind() == TaskEvent.Kind.ANALYZE
        && ((ofChecked && --classesLeft <= 0) || obsolete.getAsBoolean())) {
      throw new Stop();
    }
  }

  /** That Precept trips over code which javac refuses is of no use to whoever is typing it. */
  List<Report> reports() {
    return reports.stream()
        .filter(report -> report.file().equals(checked))
        .filter(report -> !(hasJavaErrors && report.code() == Code.INTERNAL))
        .toList();
  }

  Collection<Outline> roots() {
    return roots.values();
  }

  Set<Declared> read() {
    return files.read();
  }

  List<Declared> generated() {
    List<Declared> classes = new ArrayList<>();
    processor
        .origins()
        .forEach(
            (name, file) -> {
              Outline origin = roots.get(file);
              String simpleName = name.substring(name.lastIndexOf('.') + 1);
              if (origin != null) {
                files
                    .written(name)
                    .ifPresent(
                        text ->
                            classes.add(
                                new Declared(origin.packageName(), simpleName, origin, text)));
              }
            });
    return classes;
  }
}

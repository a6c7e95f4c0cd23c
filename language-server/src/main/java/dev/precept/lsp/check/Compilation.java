package dev.precept.lsp.check;

import com.sun.source.tree.ClassTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import dev.precept.lsp.source.MemorySource;
import dev.precept.lsp.source.Outline;
import dev.precept.processor.PreceptPlugin;
import dev.precept.processor.diagnostic.Report;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import javax.annotation.processing.Processor;
import javax.tools.ToolProvider;

/** One run of javac, which ends as soon as the classes of one file are checked. */
final class Compilation implements TaskListener {
  /** Left alone, javac would go on to analyse every file that it has read. */
  private static final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1;

    Stop() {
      super(null, null, false, false);
    }
  }

  private final URI checked;
  private final Map<URI, Outline> roots = new LinkedHashMap<>();
  private final List<MemorySource> sources = new ArrayList<>();
  private final Libraries libraries;
  private final MemoryFiles files;
  private final BooleanSupplier obsolete;
  private final OriginRecorder processor = new OriginRecorder();
  private final List<Report> reports = new ArrayList<>();
  private long classesLeft;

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
      BooleanSupplier obsolete) {
    this.checked = outline.file().toUri();
    this.libraries = libraries;
    this.obsolete = obsolete;
    addRoot(outline, text);
    processed.forEach(other -> addRoot(other, other.text()));
    Set<Path> rootFiles = roots.values().stream().map(Outline::file).collect(Collectors.toSet());
    this.files = new MemoryFiles(libraries.files(), index, rootFiles);
  }

  private void addRoot(Outline outline, String text) {
    if (roots.putIfAbsent(outline.file().toUri(), outline) == null) {
      sources.add(new MemorySource(outline.file(), text));
    }
  }

  void run(List<String> options, List<String> pluginArguments) {
    JavacTask task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(Writer.nullWriter(), files, ignored -> {}, options, null, sources);
    List<Processor> processors = new ArrayList<>(List.of(processor));
    processors.addAll(libraries.newLombokProcessors());
    task.setProcessors(processors);
    PreceptPlugin.initForEditor(task, pluginArguments, reports::add);
    task.addTaskListener(this);
    try {
      task.call();
    } catch (RuntimeException failure) {
      // javac wraps what a listener throws.
      if (!(failure instanceof Stop || failure.getCause() instanceof Stop)) {
        throw failure;
      }
    }
  }

  @Override
  public void finished(TaskEvent event) {
    boolean ofChecked =
        event.getSourceFile() != null && event.getSourceFile().toUri().equals(checked);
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

  List<Report> reports() {
    return reports.stream().filter(report -> report.file().equals(checked)).toList();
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

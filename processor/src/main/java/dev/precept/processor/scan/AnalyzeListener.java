package dev.precept.processor.scan;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.diagnostic.PluginOptions;
import dev.precept.processor.model.Model;
import dev.precept.processor.report.Handoff;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaFileObject;

/**
 * Scans each top-level class once javac has analysed it. An error reported any later would leave
 * the class file behind, and an incremental build could take that as up to date.
 */
public final class AnalyzeListener implements TaskListener {
  private final Trees trees;
  private final PluginReport report;
  private final Handoff handoff;
  private final Model model;
  private final List<Check> checks;
  private final Map<Tree.Kind, List<Check>> checksByKind;
  // The files that javac was given, until it analyses one.
  private final List<CompilationUnitTree> unanalysed = new ArrayList<>();
  private final Set<Element> scanned = new HashSet<>();
  private boolean entered;

  private AnalyzeListener(
      CheckContext javac, PluginReport report, Handoff handoff, List<Check> checks) {
    this.trees = javac.trees();
    this.model = javac.model();
    this.handoff = handoff;
    this.report = report;
    this.checks = checks;
    this.checksByKind = ClassScan.byKind(checks);
  }

  public static void start(
      JavacTask task, List<String> arguments, Function<CheckContext, List<Check>> checks) {
    start(task, arguments, new Handoff(), checks, FindingListener::toLog);
  }

  public static void start(
      JavacTask task,
      List<String> arguments,
      Handoff handoff,
      Function<CheckContext, List<Check>> checks,
      Function<CheckContext, FindingListener> listener) {
    Trees trees = Trees.instance(task);
    Model model = new Model(task.getElements(), task.getTypes());
    CheckContext javac = new CheckContext(trees, model);
    PluginReport report =
        new PluginReport(javac, new PluginOptions(arguments), listener.apply(javac));
    handoff.receiveFindings(report::printLater);
    task.addTaskListener(new AnalyzeListener(javac, report, handoff, checks.apply(javac)));
  }

  @Override
  public void started(TaskEvent event) {
    switch (event.getKind()) {
      case ENTER -> entered = true;
      case ANNOTATION_PROCESSING_ROUND -> handoff.attach(model.elements());
      case GENERATE -> generating(event.getTypeElement(), event.getCompilationUnit());
      default -> {}
    }
  }

  @Override
  public void finished(TaskEvent event) {
    switch (event.getKind()) {
      case PARSE -> parsed(event.getCompilationUnit());
      case ANNOTATION_PROCESSING_ROUND -> handoff.detach();
      case ANALYZE -> analysed(event);
      case GENERATE -> checks.forEach(check -> check.generated(event.getTypeElement()));
      case COMPILATION -> ended();
      default -> {}
    }
  }

  private void parsed(CompilationUnitTree unit) {
    report.parsed(unit);
    checks.forEach(check -> check.parsed(unit));
    if (!entered) {
      unanalysed.add(unit);
    }
  }

  private void ended() {
    if (entered) {
      unanalysed.forEach(this::skipped);
    }
    report.finish();
  }

  private void skipped(CompilationUnitTree unit) {
    report.printOptionMistakes(unit);
    for (Tree declaration : unit.getTypeDecls()) {
      TreePath path = new TreePath(new TreePath(unit), declaration);
      if (trees.getElement(path) instanceof TypeElement type) {
        checks.forEach(check -> report.print(path, findingsOn(type, check)));
      }
    }
  }

  private static List<Finding> findingsOn(TypeElement unanalysed, Check check) {
    try {
      return check.unanalysed(unanalysed);
    } catch (RuntimeException | StackOverflowError | AssertionError failure) {
      return Finding.ofCrash(check.failureSeverity(), Location.of(unanalysed), failure);
    }
  }

  private void analysed(TaskEvent event) {
    unanalysed.clear();
    CompilationUnitTree unit = event.getCompilationUnit();
    report.printOptionMistakes(unit);
    if (unit.getPackage() != null && unit.getTypeDecls().isEmpty()) {
      TreePath path = new TreePath(new TreePath(unit), unit.getPackage());
      scan(path);
    }
    for (Tree declaration : unit.getTypeDecls()) {
      TreePath path = new TreePath(new TreePath(unit), declaration);
      if (declaration instanceof ClassTree type
          && event.getTypeElement() != null
          && type.getSimpleName().contentEquals(event.getTypeElement().getSimpleName())
          && event.getTypeElement().equals(trees.getElement(path))) {
        scanned.add(event.getTypeElement());
        scan(path);
        checks.forEach(check -> check.analysed(path));
      }
    }
  }

  private void scan(TreePath topLevel) {
    report.print(topLevel, ClassScan.findings(topLevel, checksByKind, report));
    report.checked(topLevel);
  }

  /**
   * Maven takes a file for compiled once the class of its name is written, so the file's other
   * classes must fail first. They are still scanned in their turn, and no verdict rests on this.
   */
  private void generating(TypeElement type, CompilationUnitTree unit) {
    if (!scanned.contains(type)
        || !unit.getSourceFile()
            .isNameCompatible(type.getSimpleName().toString(), JavaFileObject.Kind.SOURCE)) {
      return;
    }
    for (Tree declaration : unit.getTypeDecls()) {
      TreePath path = new TreePath(new TreePath(unit), declaration);
      if (declaration instanceof ClassTree other && !scanned.contains(trees.getElement(path))) {
        // To answer for a tree that has no element, javac attributes the class around it.
        trees.getElement(new TreePath(path, other.getModifiers()));
        report.print(
            path,
            ClassScan.findings(path, checksByKind, report).stream()
                .filter(finding -> finding.code() != Code.INTERNAL)
                .toList());
      }
    }
  }
}

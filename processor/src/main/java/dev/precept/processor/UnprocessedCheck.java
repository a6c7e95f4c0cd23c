package dev.precept.processor;

import com.palantir.javapoet.ClassName;
import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Severity;
import dev.precept.processor.generate.GeneratedType;
import dev.precept.processor.generate.Outcome;
import dev.precept.processor.generate.Round;
import dev.precept.processor.generate.Step;
import dev.precept.processor.model.CompactFiles;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.report.Handoff;
import dev.precept.processor.scan.Check;
import dev.precept.processor.scan.CheckContext;
import dev.precept.processor.scan.ClassScan;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;

/**
 * Does the processor's checks on a type that javac never gave to the processor. It reports the
 * type's mistakes, and each class that should have been generated. Otherwise the build could pass
 * with a wrong declaration, or with the weaker guard that an earlier build left behind.
 */
final class UnprocessedCheck implements Check {
  private record Job(Step step, TypeElement type) {}

  private final CheckContext javac;
  private final List<Step> steps;
  private final ProcessingListener processing;
  private final Handoff handoff;
  private final Set<String> typesInSource = new HashSet<>();
  private final Set<Job> done = new HashSet<>();

  UnprocessedCheck(
      CheckContext javac, List<Step> steps, ProcessingListener processing, Handoff handoff) {
    this.handoff = handoff;
    this.processing = processing;
    this.javac = javac;
    this.steps = steps;
  }

  @Override
  public Set<Tree.Kind> kinds() {
    return Set.of(Tree.Kind.ANNOTATION);
  }

  @Override
  public void parsed(CompilationUnitTree unit) {
    String prefix = unit.getPackageName() == null ? "" : unit.getPackageName() + ".";
    for (Tree declaration : unit.getTypeDecls()) {
      if (declaration instanceof ClassTree type) {
        typesInSource.add(prefix + type.getSimpleName());
      }
    }
  }

  @Override
  public void examine(TreePath path, ClassScan scan) {
    Tree name = ((AnnotationTree) path.getLeaf()).getAnnotationType();
    if (!(javac.trees().getElement(new TreePath(path, name)) instanceof TypeElement annotation)) {
      return;
    }
    String annotationName = annotation.getQualifiedName().toString();
    for (Step step : steps) {
      if (step.annotations().contains(annotationName)) {
        typeAround(path)
            .filter(this::wasSkipped)
            .filter(type -> done.add(new Job(step, type)))
            .ifPresent(type -> standIn(step, type, scan));
      }
    }
  }

  /** Explains javac's "cannot find symbol", which ends the run if it is in a signature. */
  @Override
  public List<Finding> unanalysed(TypeElement type) {
    Model model = javac.model();
    List<Finding> findings = new ArrayList<>();
    for (Step step : steps) {
      if (wasSkipped(type)
          && !step.plannedNames(type, model).stream().allMatch(name -> isInSource(name, type))) {
        missing(step.process(type, Round.afterAll(model)), type)
            // Without the runtime, the processor would not have generated the class either.
            .filter(generated -> !generated.lacksRuntime(type, model))
            .forEach(generated -> findings.add(notGenerated(generated, type)));
      }
    }
    ElementFilter.typesIn(type.getEnclosedElements())
        .forEach(member -> findings.addAll(unanalysed(member)));
    return findings;
  }

  @Override
  public Severity failureSeverity() {
    return Severity.ERROR;
  }

  private boolean wasSkipped(TypeElement type) {
    return !processing.wasAbandoned()
        && type.asType().getKind() != TypeKind.ERROR
        && !handoff.isProcessed(type)
        && !Nesting.isLocal(type)
        && !CompactFiles.contain(type, javac.model());
  }

  private Optional<TypeElement> typeAround(TreePath annotation) {
    for (TreePath path = annotation; path != null; path = path.getParentPath()) {
      if (path.getLeaf() instanceof ClassTree
          && javac.trees().getElement(path) instanceof TypeElement type) {
        return Optional.of(type);
      }
    }
    return Optional.empty();
  }

  private void standIn(Step step, TypeElement type, ClassScan scan) {
    List<ClassName> planned = step.plannedNames(type, javac.model());
    // The processor did run, in an earlier -proc:only pass.
    if (!planned.isEmpty() && planned.stream().allMatch(name -> isInSource(name, type))) {
      return;
    }
    Outcome outcome = step.process(type, Round.afterAll(javac.model()));
    outcome.findings().forEach(scan::report);
    missing(outcome, type).forEach(generated -> scan.report(notGenerated(generated, type)));
  }

  private Stream<GeneratedType> missing(Outcome outcome, TypeElement origin) {
    String packageName = javac.model().packageName(origin);
    return outcome.types().stream()
        .filter(type -> !isInSource(ClassName.get(packageName, type.spec().name()), origin));
  }

  private boolean isInSource(ClassName name, TypeElement origin) {
    // The look-up comes first, because it makes javac parse a file on the source path.
    return javac.model().typeNamed(name.canonicalName(), origin).isPresent()
        && typesInSource.contains(name.canonicalName());
  }

  private Finding notGenerated(GeneratedType generated, TypeElement origin) {
    String name = generated.spec().name();
    String summary =
        name
            + " was not generated, because javac did not run Precept's processor on "
            + Describe.type(origin);
    String fullName = ClassName.get(javac.model().packageName(origin), name).canonicalName();
    // With no old class to stand in, javac itself refuses any use of the missing one.
    Finding.Draft draft =
        javac.model().typeNamed(fullName, origin).isPresent()
            ? Code.OPTION
                .error(generated.cause(), summary)
                .because(
                    "the " + name + " of an earlier build would be used, and may be out of date")
            : Code.OPTION.warning(generated.cause(), summary);
    return draft
        .because(
            "usual causes: -proc:none, a -processor list, or an earlier processor that claims all")
        .because("others: a file found on the source path, or from JDK 23 no processor path")
        .fix(
            "put precept-processor first on the processor path, let it run,"
                + " and pass this file to javac");
  }
}

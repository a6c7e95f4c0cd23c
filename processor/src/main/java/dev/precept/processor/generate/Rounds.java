package dev.precept.processor.generate;

import com.palantir.javapoet.ClassName;
import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.diagnostic.Severity;
import dev.precept.processor.ecj.EclipseLocations;
import dev.precept.processor.ecj.EclipseTypes;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.report.Handoff;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/**
 * Runs the steps over the rounds of one compilation.
 *
 * <p>Findings wait for the last round, because an earlier error stops the compiler from reading the
 * generated files. Elements go stale between rounds, so types are remembered by name and read
 * again.
 */
public final class Rounds {
  /** One step's work on one type. */
  private record Job(TypeKey type, int step) {}

  private static final Comparator<Job> BY_NAME =
      Comparator.comparing(Job::type).thenComparingInt(Job::step);

  private final List<Step> steps;
  private final Model model;
  private final SourceWriter writer;
  private final ProcessorReport report;
  private final DeclarationRuleRunner ruleRunner;
  private final SortedSet<Job> waiting = new TreeSet<>(BY_NAME);
  private final SortedSet<Job> faulty = new TreeSet<>(BY_NAME);
  private int number;
  private boolean runtimeMissing;

  public Rounds(ProcessingEnvironment environment, List<Step> steps, List<DeclarationRule> rules) {
    this.steps = steps;
    this.model = EclipseTypes.modelOf(environment);
    this.writer = new SourceWriter(environment.getFiler(), model);
    this.report = new ProcessorReport(environment, model);
    this.ruleRunner = new DeclarationRuleRunner(rules, model);
    report.checkSetUp();
  }

  public void run(Set<? extends TypeElement> annotations, RoundEnvironment environment) {
    annotations.forEach(annotation -> enqueue(annotation, environment));
    ruleRunner.collect(environment);
    Round round = new Round(model, ++number, plannedNames());
    boolean last = environment.processingOver();
    waiting.removeIf(job -> generate(job, round, last));
    if (last) {
      for (Job job : faulty) {
        find(job).ifPresent(source -> report(process(job, source, round).findings(), source));
      }
      ruleRunner.findings().forEach(report::add);
      report.print();
    }
  }

  private void report(List<Finding> findings, TypeElement source) {
    findings.forEach(
        finding -> report.add(EclipseLocations.fromDetachedParameter(finding, source)));
  }

  private void enqueue(TypeElement annotation, RoundEnvironment environment) {
    for (int step = 0; step < steps.size(); step++) {
      if (steps.get(step).annotations().contains(annotation.getQualifiedName().toString())) {
        for (Element annotated : environment.getElementsAnnotatedWith(annotation)) {
          // A half-typed annotation may sit on a package, which the compiler refuses by itself.
          if (!Nesting.typesAround(annotated).isEmpty()) {
            TypeElement type = Nesting.nearestType(annotated);
            Handoff.find(model.elements()).ifPresent(plugin -> plugin.markProcessed(type));
            waiting.add(new Job(TypeKey.of(type, model), step));
          }
        }
      }
    }
  }

  private List<ClassName> plannedNames() {
    List<ClassName> names = new ArrayList<>();
    for (Job job : waiting) {
      try {
        find(job).ifPresent(type -> names.addAll(steps.get(job.step()).plannedNames(type, model)));
      } catch (RuntimeException reportedWhenProcessed) {
        faulty.add(job);
      }
    }
    return names;
  }

  /** Returns whether the job is done. */
  private boolean generate(Job job, Round round, boolean last) {
    Optional<TypeElement> source = find(job);
    if (source.isEmpty()) {
      return true;
    }
    Outcome outcome = process(job, source.get(), round);
    if (outcome.provisional() && !last) {
      return false;
    }
    if (!outcome.findings().isEmpty()) {
      faulty.add(job);
    }
    outcome.types().forEach(type -> write(type, job, source.get(), round));
    return true;
  }

  private Outcome process(Job job, TypeElement source, Round round) {
    Step step = steps.get(job.step());
    try {
      return step.process(source, round);
    } catch (RuntimeException | StackOverflowError | AssertionError failure) {
      List<Finding> crash = Finding.ofCrash(step.failureSeverity(), Location.of(source), failure);
      return new Outcome(List.of(), crash, false);
    }
  }

  private void write(GeneratedType type, Job job, TypeElement source, Round round) {
    if (type.needsRuntime() && runtimeMissing) {
      return;
    }
    if (type.lacksRuntime(source, model)) {
      runtimeMissing = true;
      report.add(
          Code.NO_RUNTIME
              .error(type.cause(), type.spec().name() + " needs Precept's runtime")
              .fix(
                  "depend on dev.precept:precept-runtime; a module also requires dev.precept.runtime"));
      return;
    }
    try {
      writer.write(type, layOut(type, job, source, round), source).ifPresent(report::add);
    } catch (IOException | RuntimeException failure) {
      Finding.ofCrash(Severity.ERROR, type.cause(), failure).forEach(report::add);
    }
  }

  /** Which names are in the way shows only in the finished class, so the step may run again. */
  private SourceFile layOut(GeneratedType type, Job job, TypeElement source, Round round) {
    SourceFile file = new SourceFile(type.spec(), source, round);
    Set<String> reserved = new HashSet<>();
    while (reserved.addAll(file.obstacles())) {
      for (GeneratedType again : process(job, source, round.reserving(reserved)).types()) {
        if (again.spec().name().equals(type.spec().name())) {
          file = new SourceFile(again.spec(), source, round);
          break;
        }
      }
    }
    return file;
  }

  private Optional<TypeElement> find(Job job) {
    return job.type().find(model);
  }
}

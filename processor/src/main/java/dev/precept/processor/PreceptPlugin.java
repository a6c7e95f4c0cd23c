package dev.precept.processor;

import com.google.auto.service.AutoService;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;
import dev.precept.processor.compact.CompactChecks;
import dev.precept.processor.concept.ConceptChecks;
import dev.precept.processor.concept.Concepts;
import dev.precept.processor.concept.laws.AxiomChecks;
import dev.precept.processor.concept.use.ConstraintChecks;
import dev.precept.processor.diagnostic.EntryPointsOption;
import dev.precept.processor.diagnostic.PluginOptions;
import dev.precept.processor.diagnostic.Report;
import dev.precept.processor.editor.EditorListener;
import dev.precept.processor.equality.EqualityChecks;
import dev.precept.processor.memo.MemoChecks;
import dev.precept.processor.ordering.Claims;
import dev.precept.processor.ordering.OrderingChecks;
import dev.precept.processor.ordering.laws.OrderLawChecks;
import dev.precept.processor.permission.audit.OpenMappingCheck;
import dev.precept.processor.permission.calls.PermissionChecks;
import dev.precept.processor.report.Handoff;
import dev.precept.processor.scan.AnalyzeListener;
import dev.precept.processor.scan.Check;
import dev.precept.processor.scan.CheckContext;
import dev.precept.processor.scan.FindingListener;
import dev.precept.processor.search.plugin.EditedFile;
import dev.precept.processor.search.plugin.Searches;
import dev.precept.processor.search.plugin.WholeProgramCheck;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.annotation.processing.Filer;
import org.jspecify.annotations.Nullable;

/**
 * Checks what no processor can see: bodies, call sites, and local and anonymous classes.
 *
 * <p>It is a plugin, and not a listener that the processor registers, because javac never starts a
 * processor whose annotations another has claimed, and the checks would be off without a word.
 */
@AutoService(Plugin.class)
public final class PreceptPlugin implements Plugin {
  private static List<Searches> searches(AxiomChecks axioms, List<String> arguments) {
    return List.of(
        OrderLawChecks.searches(),
        EqualityChecks.searches(Claims::hasEquality),
        axioms.searches(),
        OpenMappingCheck.searches(new PluginOptions(arguments).severities()));
  }

  private static List<Check> checks(
      CheckContext javac, List<String> arguments, Handoff handoff, @Nullable EditedFile edited) {
    Concepts concepts = new Concepts(javac.model());
    AxiomChecks axioms = new AxiomChecks(concepts);
    Supplier<Optional<Filer>> filer = () -> handoff.get(Handoff.FILER, Filer.class);
    WholeProgramCheck searches =
        new WholeProgramCheck(javac, filer, edited, searches(axioms, arguments));
    return Stream.of(
            OrderingChecks.checks(javac),
            List.<Check>of(searches),
            PermissionChecks.checks(javac, EntryPointsOption.namesIn(arguments), filer),
            CompactChecks.checks(javac),
            List.<Check>of(new CompactFileCheck(javac), new SuppressionCheck(javac)),
            ConceptChecks.checks(javac, concepts),
            MemoChecks.checks(javac, concepts),
            ConstraintChecks.checks(javac, concepts, axioms.lateUses(searches::program)))
        .flatMap(List::stream)
        .toList();
  }

  /**
   * An editor runs the processor only on the files that it needs, so only a build reports a skipped
   * file.
   */
  private static List<Check> checksInBuild(
      CheckContext javac, List<String> arguments, ProcessingListener processing, Handoff handoff) {
    Check unprocessed = new UnprocessedCheck(javac, PreceptProcessor.steps(), processing, handoff);
    return Stream.concat(checks(javac, arguments, handoff, null).stream(), Stream.of(unprocessed))
        .toList();
  }

  @Override
  public String getName() {
    return "Precept";
  }

  @Override
  public boolean autoStart() {
    return true;
  }

  @Override
  public void init(JavacTask task, String... arguments) {
    ProcessingListener processing = new ProcessingListener();
    task.addTaskListener(processing);
    List<String> options = List.of(arguments);
    Handoff handoff = new Handoff();
    AnalyzeListener.start(
        task,
        options,
        handoff,
        javac -> checksInBuild(javac, options, processing, handoff),
        FindingListener::toLog);
  }

  /**
   * Checks code as {@link #init} does, and gives the findings to {@code editor} instead of printing
   * them. The language server calls this; it is no API for other programs.
   */
  public static void initForEditor(
      JavacTask task, List<String> arguments, Consumer<Report> editor) {
    initForEditor(task, arguments, null, editor);
  }

  /** The same, but searches only {@code edited} if it is given. It is no API either. */
  public static void initForEditor(
      JavacTask task,
      List<String> arguments,
      @Nullable EditedFile edited,
      Consumer<Report> editor) {
    Handoff handoff = new Handoff();
    AnalyzeListener.start(
        task,
        PluginOptions.readOnly(arguments),
        handoff,
        javac -> checks(javac, arguments, handoff, edited),
        javac -> new EditorListener(javac, editor));
  }
}

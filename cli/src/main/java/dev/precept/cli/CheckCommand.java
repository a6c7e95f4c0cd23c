package dev.precept.cli;

import dev.precept.cli.input.BadInputException;
import dev.precept.cli.input.ClassSet;
import dev.precept.cli.input.Inputs;
import dev.precept.processor.classfile.ClassFileSearch;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.PluginOptions;
import dev.precept.processor.diagnostic.Severity;
import dev.precept.processor.diagnostic.Text;
import dev.precept.processor.report.FindingContext;
import dev.precept.processor.report.FindingRoute;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code precept check}. */
@Command(
    name = "check",
    description = "Searches class files for broken orders, equals methods and axioms.",
    sortOptions = false)
final class CheckCommand implements Callable<Integer> {
  enum Format {
    TEXT,
    SARIF
  }

  @Mixin private final InputOptions input = new InputOptions();

  @Option(
      names = "--sources",
      paramLabel = "DIR",
      description = "Shows source lines, gives SARIF its paths and obeys @SuppressWarnings.")
  private List<Path> sources = List.of();

  @Option(names = "--format", paramLabel = "text|sarif", description = "The default is text.")
  private Format format = Format.TEXT;

  @Option(
      names = "--baseline",
      paramLabel = "FILE",
      description = "Leaves out the findings that the file lists.")
  private @Nullable Path baseline;

  @Option(
      names = "--write-baseline",
      paramLabel = "FILE",
      description = "Lists today's findings in the file.")
  private @Nullable Path baselineToWrite;

  @Option(
      names = "--reproducers",
      paramLabel = "DIR",
      description = "Writes a Java program that shows each finding on the real classes.")
  private @Nullable Path reproducers;

  @Option(names = "--notes", description = "Lists notes too, which need extreme values.")
  private boolean notes;

  @Option(names = "--stats", description = "Lists each order and equals with its result.")
  private boolean stats;

  @Spec private @Nullable CommandSpec spec;

  @Override
  public Integer call() throws IOException, InterruptedException {
    CommandLine command = Objects.requireNonNull(spec).commandLine();
    Terminal terminal = Terminal.detect();
    try (Inputs inputs = new Inputs()) {
      input.addTo(inputs);
      FindingRoute route = route(command.getErr());
      Report report =
          check(
              inputs,
              new SourceFiles(sources),
              route,
              text -> terminal.showProgress(text, command.getErr()));
      InputOptions.reportSkipped(inputs, command.getErr());
      route.finish(ClassFileSearch.CODES).ifPresent(CheckCommand::refuse);
      if (reproducers != null) {
        Reproducers.write(report.findings(), reproducers);
      }
      print(report, input.writesFile() ? Terminal.PLAIN : terminal, command);
      return report.findings().size() > report.count(Severity.NOTE) ? Main.FINDINGS : Main.CLEAN;
    }
  }

  private FindingRoute route(PrintWriter err) {
    List<String> options = new ArrayList<>();
    Stream.ofNullable(baseline).forEach(file -> options.add("baseline=" + file.toUri()));
    Stream.ofNullable(baselineToWrite)
        .forEach(file -> options.add("write-baseline=" + file.toUri()));
    FindingRoute route = new FindingRoute(new PluginOptions(options), null);
    for (Finding mistake : route.mistakes()) {
      if (mistake.severity() == Severity.ERROR) {
        refuse(mistake);
      }
      err.println("precept: " + Text.printable(mistake.summary() + "; " + mistake.fix()));
    }
    return route;
  }

  private static void refuse(Finding mistake) {
    String fix =
        mistake
            .fix()
            .replace(
                "build once with write-baseline= in place of baseline=",
                "run once with --write-baseline");
    throw new BadInputException(mistake.summary() + "; " + fix);
  }

  private static Report check(
      Inputs inputs, SourceFiles sources, FindingRoute route, Consumer<String> progress)
      throws InterruptedException {
    List<ClassSet> sets = inputs.classSets();
    int classes = sets.stream().mapToInt(set -> set.names().size()).sum();
    ParallelSearch search = new ParallelSearch(inputs);
    List<Outcome> outcomes =
        search.run(
            sets,
            Runtime.getRuntime().availableProcessors(),
            done -> progress.accept("Checked " + done + " of " + classes + " classes"));
    progress.accept("");

    // A multi-release jar repeats a class, and a method may be used as an order in several places.
    Set<List<Object>> seen = new HashSet<>();
    List<Report.Item> found = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      outcome
          .finding()
          .filter(finding -> seen.add(List.of(outcome.place(), finding.message())))
          .ifPresent(
              finding ->
                  found.add(new Report.Item(finding, sources.siteOf(outcome.place()), outcome)));
    }
    found.sort(
        Comparator.comparing((Report.Item item) -> item.site().path())
            .thenComparingInt(item -> item.site().line()));
    List<Report.Item> kept = new ArrayList<>();
    for (Report.Item item : found) {
      route.send(
          item.finding(),
          new FindingContext(item.site().suppressed(), item.outcome().place().members()),
          unused -> kept.add(item));
    }
    for (ClassSet set : sets) {
      set.names().stream()
          .filter(name -> !name.contains("$") && !inputs.skipped().containsKey(set.labelOf(name)))
          .forEach(name -> route.checked(name.replace('/', '.')));
    }
    Set<String> missing = new TreeSet<>(search.missing());
    missing.addAll(inputs.missingSupertypes());
    return new Report(
        classes, outcomes, kept, found.size() - kept.size(), inputs.skipped(), missing);
  }

  private void print(Report report, Terminal terminal, CommandLine command) {
    TextReport text = new TextReport(report, terminal, notes || format == Format.SARIF);
    String ending = (stats ? text.stats() : "") + text.summary();
    if (format == Format.SARIF) {
      input.write(new SarifReport(report).text(), command.getOut());
      (input.writesFile() ? command.getOut() : command.getErr()).print(ending);
    } else {
      input.write(text.findings() + ending, command.getOut());
      if (input.writesFile()) {
        command.getOut().print(text.summary());
      }
    }
  }
}

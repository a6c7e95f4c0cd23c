package dev.precept.cli;

import dev.precept.access.Policy;
import dev.precept.cli.input.ClassSet;
import dev.precept.cli.input.Inputs;
import dev.precept.processor.classfile.ClassFileAudit;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code precept permissions}. */
@Command(
    name = "permissions",
    description = "Lists each entry point with the permissions that it needs.",
    sortOptions = false)
final class PermissionsCommand implements Callable<Integer> {
  enum Format {
    TEXT,
    CSV,
    JSON
  }

  @Mixin private final InputOptions input = new InputOptions();

  @Option(
      names = "--policy",
      paramLabel = "FILE",
      description =
          "Adds the roles that pass, and reports permissions that nobody has or nothing uses.")
  private @Nullable Path policy;

  @Option(names = "--format", paramLabel = "text|csv|json", description = "The default is text.")
  private Format format = Format.TEXT;

  @Option(
      names = "--entry-points",
      paramLabel = "ANNOTATION",
      split = ",",
      description = "The annotations of other frameworks, as for the plugin.")
  private List<String> ownEntryPoints = List.of();

  @Option(
      names = "--fail-on-open",
      description = "Exits with 1 if an entry point is open, or a class could not be read.")
  private boolean failOnOpen;

  @Spec private @Nullable CommandSpec spec;

  @Override
  public Integer call() throws IOException {
    CommandLine command = Objects.requireNonNull(spec).commandLine();
    try (Inputs inputs = new Inputs()) {
      input.addTo(inputs);
      Roles roles = policy == null ? null : new Roles(Policy.load(policy));
      ClassSet classes = inputs.application();
      ClassFileAudit audit =
          ClassFileAudit.of(
              classes,
              classes.names(),
              classes::wasChecked,
              ownEntryPoints,
              (name, why) -> inputs.skipped().put(classes.labelOf(name), why));
      PermissionTable table = new PermissionTable(audit, roles);
      input.write(
          switch (format) {
            case TEXT -> table.text();
            case CSV -> table.csv();
            case JSON -> table.json();
          },
          command.getOut());

      long open = audit.entryPoints().stream().filter(entry -> entry.status().isOpen()).count();
      PrintWriter err = command.getErr();
      command.getOut().flush();
      err.print(format == Format.CSV ? table.remarks() : "");
      InputOptions.reportSkipped(inputs, err);
      err.println(
          "Found "
              + TextReport.counted(audit.entryPoints().size(), "entry point")
              + ", "
              + open
              + " open.");
      err.print(TextReport.missing(inputs.missingSupertypes()));
      return failOnOpen && (open > 0 || !inputs.skipped().isEmpty()) ? Main.FINDINGS : Main.CLEAN;
    }
  }
}

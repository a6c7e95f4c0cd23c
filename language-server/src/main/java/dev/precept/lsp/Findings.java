package dev.precept.lsp;

import dev.precept.processor.diagnostic.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** One buffer's findings in the protocol's terms. */
final class Findings {
  private static final String SOURCE = "precept";

  private final Buffer buffer;
  private final List<Report> reports;
  private final Abilities abilities;
  private final Lines lines;

  Findings(Buffer buffer, List<Report> reports, Abilities abilities) {
    this.abilities = abilities;
    this.buffer = buffer;
    this.reports = reports;
    this.lines = new Lines(buffer.text());
  }

  List<Diagnostic> diagnostics() {
    return reports.stream().map(this::diagnostic).toList();
  }

  List<Either<Command, CodeAction>> fixes(CodeActionParams request) {
    CodeActionContext context =
        Objects.requireNonNullElse(request.getContext(), new CodeActionContext());
    if (!asksForFixes(context) || !(abilities.codeActionLiterals() || abilities.fixesByCommand())) {
      return List.of();
    }
    int start = lines.offsetOf(request.getRange().getStart());
    int end = lines.offsetOf(request.getRange().getEnd());
    List<Either<Command, CodeAction>> actions = new ArrayList<>();
    for (Report report : reports) {
      if ((report.span().start() <= end && start <= report.span().end())
          || isNamedIn(context, report)) {
        for (Report.Fix fix : report.fixes()) {
          actions.add(
              abilities.codeActionLiterals()
                  ? Either.forRight(action(report, fix))
                  : Either.forLeft(command(report, fix).toCommand()));
        }
      }
    }
    return actions;
  }

  /** Empty if the command is for another version of the file, or its finding has gone. */
  Optional<WorkspaceEdit> editOf(FixCommand command) {
    return reports.stream()
        .flatMap(
            report -> report.fixes().stream().filter(fix -> command(report, fix).equals(command)))
        .findFirst()
        .map(this::edit);
  }

  /** Kinds form a hierarchy, whose root is the empty kind. */
  private static boolean asksForFixes(CodeActionContext context) {
    List<String> only = context.getOnly();
    return only == null
        || only.contains(CodeActionKind.QuickFix)
        || only.contains(CodeActionKind.Empty);
  }

  /** Some editors ask at the cursor, and name the other diagnostics of its line. */
  private boolean isNamedIn(CodeActionContext context, Report report) {
    return context.getDiagnostics() != null
        && context.getDiagnostics().stream()
            .anyMatch(
                named ->
                    SOURCE.equals(named.getSource())
                        && lines.rangeOf(report.span()).equals(named.getRange()));
  }

  private Diagnostic diagnostic(Report report) {
    DiagnosticSeverity severity =
        switch (report.severity()) {
          case ERROR -> DiagnosticSeverity.Error;
          case WARNING -> DiagnosticSeverity.Warning;
          case NOTE -> DiagnosticSeverity.Information;
        };
    Range range = lines.rangeOf(report.span());
    var diagnostic = new Diagnostic(range, report.message(), severity, SOURCE, report.code().id());
    if (abilities.relatedInformation()) {
      // The protocol has no title for a code, and a link would need the manual at a URL.
      var title =
          new DiagnosticRelatedInformation(
              new Location(buffer.uri(), range), report.code().title());
      diagnostic.setRelatedInformation(List.of(title));
    }
    return diagnostic;
  }

  private FixCommand command(Report report, Report.Fix fix) {
    return new FixCommand(buffer.uri(), buffer.version(), report.span().start(), fix.title());
  }

  private CodeAction action(Report report, Report.Fix fix) {
    CodeAction action = new CodeAction(fix.title());
    action.setKind(CodeActionKind.QuickFix);
    action.setDiagnostics(List.of(diagnostic(report)));
    action.setEdit(edit(fix));
    // Between several fixes, only the user can choose.
    if (abilities.preferredFixes() && report.fixes().size() == 1) {
      action.setIsPreferred(true);
    }
    return action;
  }

  private WorkspaceEdit edit(Report.Fix fix) {
    List<TextEdit> edits =
        fix.changes().stream()
            .map(change -> new TextEdit(lines.rangeOf(change.span()), change.text()))
            .toList();
    var document = new VersionedTextDocumentIdentifier(buffer.uri(), buffer.version());
    return abilities.versionedEdits()
        ? new WorkspaceEdit(List.of(Either.forLeft(new TextDocumentEdit(document, edits))))
        : new WorkspaceEdit(Map.of(buffer.uri(), edits));
  }
}

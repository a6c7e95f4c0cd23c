package dev.precept.lsp;

import dev.precept.processor.diagnostic.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
  private final Lines lines;

  Findings(Buffer buffer, List<Report> reports) {
    this.buffer = buffer;
    this.reports = reports;
    this.lines = new Lines(buffer.text());
  }

  List<Diagnostic> diagnostics() {
    return reports.stream().map(this::diagnostic).toList();
  }

  List<Either<Command, CodeAction>> fixes(CodeActionParams request, boolean versioned) {
    CodeActionContext context =
        Objects.requireNonNullElse(request.getContext(), new CodeActionContext());
    if (context.getOnly() != null && !context.getOnly().contains(CodeActionKind.QuickFix)) {
      return List.of();
    }
    int start = lines.offsetOf(request.getRange().getStart());
    int end = lines.offsetOf(request.getRange().getEnd());
    List<Either<Command, CodeAction>> actions = new ArrayList<>();
    for (Report report : reports) {
      if ((report.span().start() <= end && start <= report.span().end())
          || isNamedIn(context, report)) {
        report.fixes().forEach(fix -> actions.add(Either.forRight(action(report, fix, versioned))));
      }
    }
    return actions;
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
    // The protocol has no title for a code, and a link would need the manual at a URL.
    var title =
        new DiagnosticRelatedInformation(new Location(buffer.uri(), range), report.code().title());
    diagnostic.setRelatedInformation(List.of(title));
    return diagnostic;
  }

  private CodeAction action(Report report, Report.Fix fix, boolean versioned) {
    List<TextEdit> edits =
        fix.changes().stream()
            .map(change -> new TextEdit(lines.rangeOf(change.span()), change.text()))
            .toList();
    CodeAction action = new CodeAction(fix.title());
    action.setKind(CodeActionKind.QuickFix);
    action.setDiagnostics(List.of(diagnostic(report)));
    var document = new VersionedTextDocumentIdentifier(buffer.uri(), buffer.version());
    action.setEdit(
        versioned
            ? new WorkspaceEdit(List.of(Either.forLeft(new TextDocumentEdit(document, edits))))
            : new WorkspaceEdit(Map.of(buffer.uri(), edits)));
    return action;
  }
}

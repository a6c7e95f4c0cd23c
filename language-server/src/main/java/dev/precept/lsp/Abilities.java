package dev.precept.lsp;

import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.PublishDiagnosticsCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WindowClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;
import org.jspecify.annotations.Nullable;

/** The optional parts of the protocol that an editor has declared. */
record Abilities(
    boolean codeActionLiterals,
    boolean preferredFixes,
    boolean relatedInformation,
    boolean appliesEdits,
    boolean versionedEdits,
    boolean watchesFiles,
    boolean progress) {

  static Abilities of(@Nullable ClientCapabilities declared) {
    var all = Optional.ofNullable(declared);
    var text = all.map(ClientCapabilities::getTextDocument);
    var actions = text.map(TextDocumentClientCapabilities::getCodeAction);
    var workspace = all.map(ClientCapabilities::getWorkspace);
    return new Abilities(
        actions.map(CodeActionCapabilities::getCodeActionLiteralSupport).isPresent(),
        actions.map(CodeActionCapabilities::getIsPreferredSupport).orElse(false),
        text.map(TextDocumentClientCapabilities::getPublishDiagnostics)
            .map(PublishDiagnosticsCapabilities::getRelatedInformation)
            .orElse(false),
        workspace.map(WorkspaceClientCapabilities::getApplyEdit).orElse(false),
        workspace
            .map(WorkspaceClientCapabilities::getWorkspaceEdit)
            .map(WorkspaceEditCapabilities::getDocumentChanges)
            .orElse(false),
        workspace
            .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
            .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)
            .orElse(false),
        all.map(ClientCapabilities::getWindow)
            .map(WindowClientCapabilities::getWorkDoneProgress)
            .orElse(false));
  }

  /** Whether fixes go as commands, which the server carries out by asking for an edit. */
  boolean fixesByCommand() {
    return !codeActionLiterals && appliesEdits;
  }
}

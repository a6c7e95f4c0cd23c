package dev.precept.lsp;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.TextDocumentService;

/** An open buffer. It counts positions by itself, so that it can disagree with the server. */
final class Tab {
  private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");

  final String uri;

  private final Inbox inbox;
  private final TextDocumentService server;
  private String text;
  private int version = 1;

  Tab(ScriptedEditor editor, String uri, String text) {
    this.inbox = editor.inbox;
    this.server = editor.server.getTextDocumentService();
    this.uri = uri;
    this.text = text;
    server.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "java", version, text)));
  }

  String text() {
    return text;
  }

  int version() {
    return version;
  }

  /** Replaces the first {@code old} with an incremental change. */
  void replace(String old, String replacement) {
    assertThat(text).contains(old);
    int start = text.indexOf(old);
    splice(start, start + old.length(), replacement);
  }

  void splice(int start, int end, String replacement) {
    Range range = new Range(position(start), position(end));
    text = text.substring(0, start) + replacement + text.substring(end);
    send(new TextDocumentContentChangeEvent(range, replacement));
  }

  void replaceAll(String replacement) {
    text = replacement;
    send(new TextDocumentContentChangeEvent(replacement));
  }

  void send(TextDocumentContentChangeEvent... changes) {
    server.didChange(
        new DidChangeTextDocumentParams(
            new VersionedTextDocumentIdentifier(uri, ++version), List.of(changes)));
  }

  /** Closes the buffer, and waits for its diagnostics to be withdrawn. */
  void close() throws InterruptedException {
    server.didClose(new DidCloseTextDocumentParams(new TextDocumentIdentifier(uri)));
    await("an empty list", published -> published.getDiagnostics().isEmpty());
  }

  /** What the server says of the buffer's newest version. */
  List<Diagnostic> diagnostics() throws InterruptedException {
    return await("version " + version, this::isCurrent).getDiagnostics();
  }

  List<String> codes() throws InterruptedException {
    return codes(diagnostics());
  }

  /** Each finding as its code and the text under its squiggle. */
  List<String> squiggles() throws InterruptedException {
    return diagnostics().stream()
        .map(each -> each.getCode().getLeft() + ": " + textOf(each.getRange()))
        .toList();
  }

  /** For a change elsewhere, which leaves this buffer's version as it is. */
  void comesToShow(String... codes) throws InterruptedException {
    List<String> expected = Stream.of(codes).sorted().toList();
    await(
        expected.toString(),
        published -> isCurrent(published) && codes(published.getDiagnostics()).equals(expected));
  }

  List<CodeAction> fixesAt(Range range, List<Diagnostic> diagnostics) throws Exception {
    CodeActionParams params =
        new CodeActionParams(
            new TextDocumentIdentifier(uri), range, new CodeActionContext(diagnostics));
    return ScriptedEditor.answer(server.codeAction(params)).stream().map(Either::getRight).toList();
  }

  /** Applies the first finding's first fix whose title has {@code words}. */
  void fix(String words) throws Exception {
    Diagnostic finding = diagnostics().get(0);
    List<CodeAction> offered = fixesAt(finding.getRange(), List.of(finding));
    List<CodeAction> named =
        offered.stream().filter(fix -> fix.getTitle().contains(words)).toList();
    assertWithMessage("'%s' among %s", words, offered).that(named).isNotEmpty();
    assertThat(named.get(0).getKind()).isEqualTo(CodeActionKind.QuickFix);
    List<TextEdit> edits = new ArrayList<>(named.get(0).getEdit().getChanges().get(uri));
    edits.sort(Comparator.comparingInt(edit -> offset(edit.getRange().getStart())));
    Collections.reverse(edits);
    for (TextEdit edit : edits) {
      Range range = edit.getRange();
      splice(offset(range.getStart()), offset(range.getEnd()), edit.getNewText());
    }
  }

  /** Fails if the range leaves its lines. */
  String textOf(Range range) {
    int start = offset(range.getStart());
    int end = offset(range.getEnd());
    assertThat(new Range(position(start), position(end))).isEqualTo(range);
    return text.substring(start, end);
  }

  static Range range(int line, int start, int end) {
    return new Range(new Position(line, start), new Position(line, end));
  }

  private static List<String> codes(List<Diagnostic> diagnostics) {
    return diagnostics.stream().map(each -> each.getCode().getLeft()).sorted().toList();
  }

  private boolean isCurrent(PublishDiagnosticsParams published) {
    return Integer.valueOf(version).equals(published.getVersion());
  }

  private PublishDiagnosticsParams await(String what, Predicate<PublishDiagnosticsParams> awaited)
      throws InterruptedException {
    return inbox.await(
        what + " for " + uri + "\n" + text,
        PublishDiagnosticsParams.class,
        published -> published.getUri().equals(uri),
        awaited);
  }

  private List<Integer> lineStarts() {
    return Stream.concat(Stream.of(0), LINE_END.matcher(text).results().map(MatchResult::end))
        .toList();
  }

  private int offset(Position position) {
    return lineStarts().get(position.getLine()) + position.getCharacter();
  }

  private Position position(int offset) {
    List<Integer> before = lineStarts().stream().filter(start -> start <= offset).toList();
    return new Position(before.size() - 1, offset - before.get(before.size() - 1));
  }
}

package dev.precept.lsp;

import dev.precept.lsp.project.Layout;
import dev.precept.lsp.project.Settings;
import dev.precept.lsp.project.SourceSet;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** The folders that the editor has open, and how they are built. */
final class Workspace implements WorkspaceService {
  private final Editor editor;
  private final Changes changes;
  private final Documents documents;
  private final Map<Path, Folder> folders = new LinkedHashMap<>();
  private Settings settings = new Settings(Optional.empty(), Optional.empty(), false);
  private @Nullable Folder noFolder;

  Workspace(Editor editor, Changes changes, Documents documents) {
    this.documents = documents;
    this.editor = editor;
    this.changes = changes;
  }

  synchronized void open(List<String> uris, Settings given) {
    settings = given;
    uris.forEach(this::add);
    // With no folder open, a file is checked against just what the options name.
    Settings explicit =
        new Settings(
            given.classpath().or(() -> Optional.of(List.of())),
            given.sourceRoots().or(() -> Optional.of(List.of())),
            false);
    noFolder = new Folder(Path.of("").toAbsolutePath(), explicit, editor, changes);
  }

  /** Empty until the layout of every folder is known. */
  Optional<List<SourceSet>> sourceSets() {
    List<Optional<Layout>> layouts = layouts();
    return layouts.stream().anyMatch(Optional::isEmpty)
        ? Optional.empty()
        : Optional.of(
            layouts.stream()
                .flatMap(Optional::stream)
                .flatMap(layout -> layout.sets().stream())
                .toList());
  }

  boolean hasProblems() {
    return layouts().stream()
        .flatMap(Optional::stream)
        .anyMatch(layout -> !layout.problems().isEmpty());
  }

  private synchronized List<Optional<Layout>> layouts() {
    Stream<Folder> open =
        folders.isEmpty() ? Stream.ofNullable(noFolder) : folders.values().stream();
    return open.map(Folder::layout).toList();
  }

  synchronized void close() {
    folders.values().forEach(Folder::close);
  }

  @Override
  public synchronized void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
    for (WorkspaceFolder removed : params.getEvent().getRemoved()) {
      pathOf(removed.getUri()).map(folders::remove).ifPresent(Folder::close);
    }
    params.getEvent().getAdded().forEach(added -> add(added.getUri()));
    changes.onDisk();
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    changes.onDisk();
  }

  /** The options come with {@code initialize}, so an editor restarts the server to change them. */
  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {}

  @Override
  public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
    if (!editor.abilities().fixesByCommand()) {
      throw Editor.refusal(
          ResponseErrorCode.MethodNotFound, "Precept offers this editor no commands");
    }
    return documents.apply(FixCommand.read(params));
  }

  private void add(String uri) {
    pathOf(uri)
        .ifPresent(
            path -> {
              if (!Files.isDirectory(path)) {
                editor.warnOnce(
                    "The workspace folder %s is no folder for the server, so findings may be missing. Start the server on the system that holds it."
                        .formatted(path));
              }
              folders.putIfAbsent(path, new Folder(path, settings, editor, changes));
            });
  }

  private Optional<Path> pathOf(String uri) {
    try {
      return Optional.of(FileUris.pathOf(uri));
    } catch (FileUris.Unusable e) {
      editor.warnOnce(e.problem());
      return Optional.empty();
    }
  }
}

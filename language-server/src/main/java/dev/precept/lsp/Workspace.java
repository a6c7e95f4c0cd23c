package dev.precept.lsp;

import dev.precept.lsp.project.Layout;
import dev.precept.lsp.project.Settings;
import dev.precept.lsp.project.SourceSet;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** The folders that the editor has open, and how they are built. */
final class Workspace implements WorkspaceService {
  private final Editor editor;
  private final Changes changes;
  private final Map<Path, Folder> folders = new LinkedHashMap<>();
  private Settings settings = new Settings(Optional.empty(), Optional.empty(), false);
  private @Nullable Folder noFolder;

  Workspace(Editor editor, Changes changes) {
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
      FileUris.pathOf(removed.getUri()).map(folders::remove).ifPresent(Folder::close);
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

  private void add(String uri) {
    FileUris.pathOf(uri)
        .ifPresent(path -> folders.putIfAbsent(path, new Folder(path, settings, editor, changes)));
  }
}

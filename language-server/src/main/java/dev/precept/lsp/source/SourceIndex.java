package dev.precept.lsp.source;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The outlines of all source files, where a buffer counts and not its file. For one thread. */
public final class SourceIndex {
  /** Listing folders gets at most one part in this many of the time. */
  private static final int SCAN_SHARE = 20;

  /** How many whole files are kept, so that an edit elsewhere need not parse them again. */
  private static final int WHOLE_FILES = 200;

  private record Saved(Stamp stamp, Outline outline) {}

  private record Unsaved(String text, Outline outline) {}

  private record Root(Path folder, Charset encoding) {}

  private record Scan(Map<Path, Saved> files, long nextAt) {}

  private final Outliner outliner = new Outliner();
  private final Consumer<String> problems;
  private final Map<Root, Scan> scans = new HashMap<>();
  private final Parser parser = new Parser();
  private final Map<Path, Charset> encodings = new HashMap<>();
  private final Map<Path, Bodies> wholeFiles = new LinkedHashMap<>(16, 0.75f, true);
  private Map<Path, Unsaved> buffers = Map.of();

  public SourceIndex(Consumer<String> problems) {
    this.problems = problems;
  }

  /** Takes the text of every open file. */
  public void setBuffers(Map<Path, String> texts) {
    Map<Path, Unsaved> next = new TreeMap<>();
    texts.forEach(
        (file, text) -> {
          Unsaved known = buffers.get(file);
          boolean same = known != null && known.text().equals(text);
          next.put(file, same ? known : new Unsaved(text, outliner.outline(file, text)));
        });
    buffers = next;
  }

  public Outline ofBuffer(Path file) {
    return Objects.requireNonNull(buffers.get(file), "not open").outline();
  }

  /** The whole file as it is now, in its buffer or else on disk. Empty if it is gone. */
  public Optional<Bodies> bodiesOf(Path file) {
    Unsaved buffer = buffers.get(file);
    Optional<String> text =
        buffer != null
            ? Optional.of(buffer.text())
            : Optional.ofNullable(encodings.get(file)).flatMap(encoding -> read(file, encoding));
    return text.map(current -> bodiesOf(file, current));
  }

  private Bodies bodiesOf(Path file, String text) {
    Bodies known = wholeFiles.get(file);
    if (known == null || !known.isOf(text)) {
      known = Bodies.of(file, text, parser);
      wholeFiles.put(file, known);
      if (wholeFiles.size() > WHOLE_FILES) {
        wholeFiles.remove(wholeFiles.keySet().iterator().next());
      }
    }
    return known;
  }

  /** Makes the next look at each root read the disk, however recent the last one was. */
  public void diskChanged() {
    scans.replaceAll((root, scan) -> new Scan(scan.files(), System.nanoTime()));
  }

  /** The outlines below {@code folder}, those of open files first. */
  public List<Outline> below(Path folder, Charset encoding) {
    List<Outline> outlines = new ArrayList<>();
    buffers.forEach(
        (file, buffer) -> {
          if (file.startsWith(folder)) {
            outlines.add(buffer.outline());
          }
        });
    scan(new Root(folder, encoding))
        .values()
        .forEach(
            saved -> {
              Path file = saved.outline().file();
              Unsaved buffer = buffers.get(file);
              if (buffer == null) {
                outlines.add(saved.outline());
              } else if (!file.startsWith(folder)) {
                // The folder reaches this open file through a link.
                outlines.add(buffer.outline());
              }
            });
    return outlines;
  }

  // Not every editor watches files, so the disk is compared whenever that is cheap.
  private Map<Path, Saved> scan(Root root) {
    Scan last = scans.get(root);
    long start = System.nanoTime();
    if (last != null && start - last.nextAt() < 0) {
      return last.files();
    }
    Map<Path, Stamp> stamps = JavaFiles.below(root.folder(), problems);
    long nextAt = start + (System.nanoTime() - start) * SCAN_SHARE;
    Map<Path, Saved> files = new LinkedHashMap<>();
    stamps.forEach(
        (file, stamp) -> {
          Saved known = last == null ? null : last.files().get(file);
          if (known != null && known.stamp().equals(stamp)) {
            files.put(file, known);
          } else {
            Path real = JavaFiles.real(file);
            encodings.put(real, root.encoding());
            read(file, root.encoding())
                .map(text -> outliner.outline(real, text))
                .ifPresent(outline -> files.put(file, new Saved(stamp, outline)));
          }
        });
    scans.put(root, new Scan(files, nextAt));
    return files;
  }

  private Optional<String> read(Path file, Charset encoding) {
    try {
      return Optional.of(new String(Files.readAllBytes(file), encoding));
    } catch (NoSuchFileException justDeleted) {
      return Optional.empty();
    } catch (IOException failure) {
      problems.accept(
          "Cannot read " + file + ", so code that uses it is not fully checked: " + failure);
      return Optional.empty();
    }
  }
}

package dev.precept.lsp.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;

/** Tells whether a file has changed, without reading it. */
public record Stamp(FileTime modified, long size) {
  private static final Stamp MISSING = new Stamp(FileTime.fromMillis(0), -1);

  static Stamp of(BasicFileAttributes file) {
    return new Stamp(file.lastModifiedTime(), file.size());
  }

  public static Map<Path, Stamp> ofAll(Collection<Path> files) {
    Map<Path, Stamp> stamps = new HashMap<>();
    for (Path file : files) {
      try {
        stamps.put(file, of(Files.readAttributes(file, BasicFileAttributes.class)));
      } catch (IOException missing) {
        stamps.put(file, MISSING);
      }
    }
    return stamps;
  }
}

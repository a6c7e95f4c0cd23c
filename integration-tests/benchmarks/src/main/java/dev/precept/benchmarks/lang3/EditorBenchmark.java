package dev.precept.benchmarks.lang3;

import dev.precept.benchmarks.lang3.EditingSession.Buffer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.eclipse.lsp4j.services.LanguageServer;

/**
 * How long the language server takes from an edit to its diagnostics, beside a full build, and
 * whether its heap grows. The first argument, if given, is the number of edits. A second is another
 * server's jar, to time side by side with this one's.
 */
public final class EditorBenchmark {
  private static final int OPEN_FILES = 9;
  private static final int EDITS_PER_ROUND = 100;

  private EditorBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    int edits = arguments.length == 0 ? 1000 : Integer.parseInt(arguments[0]);
    if (edits < 2 * EDITS_PER_ROUND) {
      throw new IllegalArgumentException("the first 100 edits warm up, so ask for 200 or more");
    }
    try (LibrarySources sources = LibrarySources.ofLang3()) {
      if (arguments.length > 1) {
        sideBySide(sources, edits, Path.of(arguments[1]));
        return;
      }
      FullBuild build = new FullBuild(sources);
      Timings forked = Timings.of(3, build::forked);
      Timings warming = Timings.of(4, build::inThisJvm);
      Timings warm = Timings.of(3, build::inThisJvm);
      print("javac command", forked, forked);
      print("javac in one JVM, first runs", warming, forked);
      print("javac in one JVM, later runs", warm, forked);
      // The server's jar comes first on the class path, and holds LSP4J.
      try (EditingSession session = new EditingSession(Jars.of(LanguageServer.class))) {
        session.initialize(sources.sourceRoot(), Jars.runtime());
        print("edit in a typical file", editTypicalFiles(session, sources, edits), forked);
        Buffer largest = session.open(sources.sourceRoot().resolve(LibrarySources.LARGEST));
        print("edit in StringUtils", Timings.of(20, largest::edit), forked);
      }
    }
  }

  /** The servers take turns at going first, so that a busy machine slows both alike. */
  private static void sideBySide(LibrarySources sources, int edits, Path otherJar)
      throws Exception {
    try (EditingSession own = new EditingSession(Jars.of(LanguageServer.class));
        EditingSession other = new EditingSession(otherJar)) {
      List<Buffer> ownBuffers = new ArrayList<>();
      List<Buffer> otherBuffers = new ArrayList<>();
      own.initialize(sources.sourceRoot(), Jars.runtime());
      other.initialize(sources.sourceRoot(), Jars.runtime());
      for (Path file : aroundTheMedianSize(sources)) {
        System.out.printf("open in both: %s%n", file.getFileName());
        ownBuffers.add(own.open(file));
        otherBuffers.add(other.open(file));
      }
      List<Duration> ownTimes = new ArrayList<>();
      List<Duration> otherTimes = new ArrayList<>();
      for (int edit = 0; edit < edits; edit++) {
        // Each server goes first for a fault and its mending in every file.
        boolean ownFirst = edit / (2 * OPEN_FILES) % 2 == 0;
        int file = edit % OPEN_FILES;
        if (ownFirst) {
          ownTimes.add(ownBuffers.get(file).edit());
        }
        otherTimes.add(otherBuffers.get(file).edit());
        if (!ownFirst) {
          ownTimes.add(ownBuffers.get(file).edit());
        }
      }
      Timings base = new Timings(otherTimes.subList(EDITS_PER_ROUND, edits));
      String name = String.valueOf(otherJar.getFileName());
      print(name, base, base, name);
      print("this server", new Timings(ownTimes.subList(EDITS_PER_ROUND, edits)), base, name);
    }
  }

  /** Edits the open files in turn, and returns the times of all rounds but the first. */
  private static Timings editTypicalFiles(EditingSession session, LibrarySources sources, int edits)
      throws Exception {
    List<Buffer> buffers = new ArrayList<>();
    for (Path file : aroundTheMedianSize(sources)) {
      System.out.printf("open: %s, %d bytes%n", file.getFileName(), file.toFile().length());
      buffers.add(session.open(file));
    }
    List<Duration> times = new ArrayList<>();
    while (times.size() < edits) {
      times.add(buffers.get(0).edit());
      Collections.rotate(buffers, 1);
      if (times.size() % EDITS_PER_ROUND == 0) {
        System.out.printf(
            "heap after %d edits: %.1f MB%n", times.size(), session.liveHeapBytes() / 1e6);
      }
    }
    return new Timings(times.subList(EDITS_PER_ROUND, edits));
  }

  private static List<Path> aroundTheMedianSize(LibrarySources sources) {
    List<Path> bySize =
        sources.files().stream()
            .filter(file -> !file.endsWith("package-info.java"))
            .sorted(Comparator.comparingLong(file -> file.toFile().length()))
            .toList();
    int first = (bySize.size() - OPEN_FILES) / 2;
    return bySize.subList(first, first + OPEN_FILES);
  }

  private static void print(String what, Timings timings, Timings build) {
    print(what, timings, build, "the javac command");
  }

  private static void print(String what, Timings timings, Timings base, String baseName) {
    System.out.printf(
        "%-30s %4d runs, median %5.0f ms, p90 %5.0f ms, %.3f of %s%n",
        what,
        timings.runs().size(),
        timings.medianMillis(),
        timings.percentileMillis(90),
        timings.medianMillis() / base.medianMillis(),
        baseName);
  }
}

package dev.precept.benchmarks.lang3;

import dev.precept.Guarded;
import dev.precept.order.Ordering;
import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds on the benchmark's own class path what the commands that it starts need. */
final class Jars {
  private Jars() {}

  static Path of(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
  }

  static List<String> runtime() {
    return Stream.of(Guarded.class, Ordering.class).map(type -> of(type).toString()).toList();
  }

  /** A path of the jars whose names start with these. */
  static String named(String... prefixes) {
    List<String> all = List.of(System.getProperty("java.class.path").split(File.pathSeparator, -1));
    return Stream.of(prefixes)
        .map(
            prefix ->
                all.stream()
                    .filter(jar -> new File(jar).getName().startsWith(prefix))
                    .findFirst()
                    .orElseThrow(
                        () ->
                            new IllegalStateException(
                                prefix + " is not on the class path: use -Dmeasure")))
        .collect(Collectors.joining(File.pathSeparator));
  }
}

package dev.precept.builds;

import static dev.precept.builds.Repository.artifactOf;
import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.JavaFile;
import dev.precept.Guarded;
import dev.precept.order.Ordering;
import dev.precept.processor.diagnostic.Code;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.objectweb.asm.ClassReader;

/** Precept's jars, and those of the tools that it has to work beside. */
final class Jars {
  static final List<Path> RUNTIME = List.of(artifactOf(Guarded.class), artifactOf(Ordering.class));
  static final List<Path> JSPECIFY = List.of(artifactOf(NullMarked.class));
  static final List<Path> PROCESSOR = processor();

  /** Enough to compile a controller against the starter. */
  static final List<Path> SPRING =
      Stream.concat(
              Stream.of(Repository.ROOT.resolve("spring-boot-starter/target/classes")),
              tools("spring-web", "spring-context", "spring-core").stream())
          .toList();

  /** The modules that users install. */
  static final List<String> PUBLISHED =
      List.of(
          "annotations", "runtime", "processor", "spring-boot-starter", "cli", "language-server");

  private Jars() {}

  /** Jars that the pom copies, which keeps them off the tests' own class path. */
  static List<Path> tools(String... artifactIds) {
    return Stream.of(artifactIds)
        .map(id -> Path.of("target/tools", id + ".jar").toAbsolutePath())
        .toList();
  }

  static String path(List<Path> entries) {
    return entries.stream().map(Path::toString).collect(joining(File.pathSeparator));
  }

  private static List<Path> processor() {
    Path processor = artifactOf(Code.class);
    // The jar has to work alone.
    return Files.isDirectory(processor)
        ? List.of(processor, artifactOf(JavaFile.class), artifactOf(ClassReader.class))
        : List.of(processor);
  }
}

package dev.precept.lsp.project;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds and starts programs as the user's shell would. */
final class Programs {
  static final boolean WINDOWS = File.separatorChar == '\\';

  private Programs() {}

  static Map<String, String> variables(String... names) {
    // Looked up one by one, because only that ignores case on Windows, where PATH is "Path".
    Map<String, String> environment = new HashMap<>();
    for (String name : names) {
      environment.computeIfAbsent(name, System::getenv);
    }
    return environment;
  }

  /** Searches {@code PATH}, then {@code bin} in the folder that each of {@code homes} names. */
  static Optional<Path> installed(String name, Map<String, String> environment, String... homes) {
    List<String> folders =
        new ArrayList<>(List.of(environment.getOrDefault("PATH", "").split(File.pathSeparator, 0)));
    Stream.of(homes)
        .filter(environment::containsKey)
        .forEach(home -> folders.add(environment.get(home) + "/bin"));
    return folders.stream()
        .flatMap(folder -> absolute(folder, name).stream())
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst();
  }

  /** Whether the script exists, with line ends that this system's shell reads. */
  static boolean isRunnable(Path script) {
    String text = Disk.text(script);
    return !text.isEmpty() && (WINDOWS || !text.contains("\r\n"));
  }

  static List<String> commandFor(Path script) {
    // An unpacked zip has lost the executable bit.
    return WINDOWS || Files.isExecutable(script)
        ? List.of(script.toString())
        : List.of("/bin/sh", script.toString());
  }

  static Optional<Path> absolute(String folder, String name) {
    try {
      return Optional.of(Path.of(folder, name)).filter(Path::isAbsolute);
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }
}

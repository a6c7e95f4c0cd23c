package dev.precept.lsp.project;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the parts of a Gradle build without Gradle, which may be forbidden or may fail. */
final class GradleFiles {
  private static final List<String> SETTINGS = List.of("settings.gradle", "settings.gradle.kts");
  private static final List<String> SCRIPTS = List.of("build.gradle", "build.gradle.kts");
  private static final List<String> CONFIGURATION =
      List.of(
          "gradle.properties",
          "gradlew",
          "gradlew.bat",
          "gradle/libs.versions.toml",
          "gradle/verification-metadata.xml",
          "gradle/gradle-daemon-jvm.properties",
          "gradle/wrapper/gradle-wrapper.jar",
          "gradle/wrapper/gradle-wrapper.properties");
  private static final Pattern INPUT =
      Pattern.compile(".*\\.(gradle|gradle\\.kts|versions\\.toml|lockfile)|gradle\\.properties");
  private static final Pattern BUILD_LOGIC =
      Pattern.compile("kotlin-dsl|(java|groovy)-gradle-plugin");
  private static final int SEARCH_DEPTH = 6;

  private GradleFiles() {}

  /** The files that would make the folder a Gradle project. */
  static List<Path> scriptsIn(Path folder) {
    return Stream.concat(SETTINGS.stream(), SCRIPTS.stream()).map(folder::resolve).toList();
  }

  static boolean isProject(Path folder) {
    return scriptsIn(folder).stream().anyMatch(Files::isRegularFile);
  }

  /** The nearest folder with a settings script, from this one up to its repository's root. */
  static Optional<Path> enclosingBuild(Path folder) {
    for (Path at = folder; at != null; at = at.getParent()) {
      if (SETTINGS.stream().map(at::resolve).anyMatch(Files::isRegularFile)) {
        return Optional.of(at);
      }
      // In a submodule, which may well be a subproject, .git is a file.
      if (at.endsWith("buildSrc") || Files.isDirectory(at.resolve(".git"))) {
        break;
      }
    }
    return Optional.empty();
  }

  /** The folder and those below it that may be projects. */
  static List<Path> folders(Path top) {
    List<Path> folders = new ArrayList<>();
    collect(top, SEARCH_DEPTH, folders);
    return folders;
  }

  private static void collect(Path folder, int depth, List<Path> folders) {
    folders.add(folder);
    for (Path child : depth > 0 ? Disk.subfolders(folder) : List.<Path>of()) {
      if (Builds.mayHoldProjects(child) && !Files.isSymbolicLink(child)) {
        collect(child, depth - 1, folders);
      }
    }
  }

  /** The files that Gradle may read to configure the build. They need not exist. */
  static Set<Path> ofBuild(Path build) {
    Set<Path> files = new HashSet<>(scriptsIn(build));
    CONFIGURATION.forEach(name -> files.add(build.resolve(name)));
    for (Path folder : folders(build)) {
      Disk.children(folder).stream()
          .filter(file -> INPUT.matcher(String.valueOf(file.getFileName())).matches())
          .filter(Files::isRegularFile)
          .forEach(files::add);
      if (isBuildLogic(folder)) {
        addTree(folder.resolve("src/main"), files);
      }
    }
    return files;
  }

  /** The files that would configure a project, given the script that Gradle names for it. */
  static List<Path> ofProject(Path script) {
    return Stream.concat(
            Stream.of(script, script.resolveSibling("gradle.properties")),
            SCRIPTS.stream().map(script::resolveSibling))
        .toList();
  }

  private static boolean isBuildLogic(Path folder) {
    return folder.endsWith("buildSrc")
        || SCRIPTS.stream()
            .anyMatch(name -> BUILD_LOGIC.matcher(Disk.text(folder.resolve(name))).find());
  }

  private static void addTree(Path folder, Set<Path> files) {
    for (Path child : Disk.children(folder)) {
      if (Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS)) {
        addTree(child, files);
      } else if (!String.valueOf(child.getFileName()).startsWith(".")) {
        files.add(child);
      }
    }
  }
}

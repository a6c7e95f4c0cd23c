package dev.precept.lsp.project;

import static java.util.Objects.requireNonNull;

import dev.precept.lsp.project.extension.MavenModule;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Asks the user's Maven for a build's modules, through an extension that runs inside it.
 *
 * @param environment the variables that say where Maven and its JDK are
 */
record Maven(Map<String, String> environment, Duration timeLimit) {
  private static final String EXTENSION_PACKAGE = MavenModule.class.getPackageName();

  // Named in text, because most of them cannot be loaded outside Maven.
  private static final List<String> EXTENSION_CLASSES =
      List.of(
          "LayoutExtension",
          "CompilationReader",
          "MavenModule",
          "MavenModule$Compilation",
          "MavenModule$Dependency");

  // Maven's annotation scanner skips class files newer than itself, but this form needs no scan.
  private static final String COMPONENTS =
      """
      <component-set><components><component>
        <role>org.apache.maven.AbstractMavenLifecycleParticipant</role>
        <role-hint>precept-layout</role-hint>
        <implementation>%s.LayoutExtension</implementation>
      </component></components></component-set>
      """
          .formatted(EXTENSION_PACKAGE);

  // No such phase exists, so no plugin runs even if the extension fails to load.
  private static final String PHASE = "precept-layout";

  static Maven ofUser() {
    return new Maven(
        Programs.variables("PATH", "MAVEN_HOME", "M2_HOME", "JAVA_HOME"), Duration.ofMinutes(10));
  }

  List<MavenModule> read(Path pom) throws BuildFailure, InterruptedException {
    Path project = requireNonNull(pom.getParent());
    List<String> command = new ArrayList<>(MavenCommand.find(project, environment));
    try (Scratch scratch = new Scratch()) {
      Path extension = scratch.resolve("extension");
      Path report = scratch.resolve("report");
      Path log = scratch.resolve("log");
      extract(extension);
      command.addAll(List.of("-B", "-q", "-Dmaven.ext.class.path=" + extension, PHASE));
      if (!pom.endsWith(Poms.NAME)) {
        command.addAll(List.of("-f", pom.toString()));
      }
      ProcessBuilder builder =
          new ProcessBuilder(command)
              .directory(project.toFile())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile());
      builder.environment().put("JAVA_HOME", MavenCommand.javaHome(environment));
      builder.environment().put(MavenModule.REPORT_VARIABLE, report.toString());
      if (!scratch.run(builder, timeLimit)) {
        throw new BuildFailure(
            "Maven did not finish in " + timeLimit.toSeconds() + " seconds",
            "Run mvn test-compile in " + project + ", then save the pom again");
      }
      if (!Files.exists(report)) {
        throw new BuildFailure(
            "Maven says: " + keyLine(Disk.text(log)),
            "Make mvn validate pass in " + project + ", then save the pom again");
      }
      try (var in = new ObjectInputStream(Files.newInputStream(report))) {
        return List.of((MavenModule[]) in.readObject());
      }
    } catch (IOException | ClassNotFoundException e) {
      // An interrupt during file access arrives as an IOException.
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      throw new BuildFailure(
          "Maven could not be run: " + e, "Repair that, or give the classpath setting");
    }
  }

  private static void extract(Path folder) throws IOException {
    Path classes = Files.createDirectories(folder.resolve(EXTENSION_PACKAGE.replace('.', '/')));
    for (String name : EXTENSION_CLASSES) {
      try (InputStream in = MavenModule.class.getResourceAsStream(name + ".class")) {
        Files.copy(requireNonNull(in, name), classes.resolve(name + ".class"));
      }
    }
    Path plexus = Files.createDirectories(folder.resolve("META-INF/plexus"));
    Files.writeString(plexus.resolve("components.xml"), COMPONENTS);
  }

  /** Maven's first error that is not a heading, or else the first thing that a script said. */
  private static String keyLine(String log) {
    List<String> lines =
        log.replaceAll("\\e\\[[\\d;]*m", "")
            .lines()
            .filter(line -> !line.isBlank() && !line.matches("(WARNING|(NOTE: )?Picked up).*"))
            .toList();
    return lines.stream()
        .filter(line -> line.matches("\\[(ERROR|FATAL)].*"))
        .filter(line -> !line.contains("Some problems were encountered"))
        .findFirst()
        .or(() -> lines.stream().findFirst())
        .orElse("nothing, and stopped")
        .replaceAll("\\[(ERROR|FATAL)]| -> \\[Help \\d+]| @ *$", "");
  }
}

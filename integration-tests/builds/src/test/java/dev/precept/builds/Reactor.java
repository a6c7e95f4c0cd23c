package dev.precept.builds;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** A user's Maven project of several modules, so that one run of Maven tries many cases. */
final class Reactor {
  private static final Pattern SUMMARY =
      Pattern.compile("(?m)^\\[INFO] ([a-z-]+) \\.+ (SUCCESS|FAILURE|SKIPPED)");

  private final Sources root;
  private final List<String> modules = new ArrayList<>();

  Reactor(Path folder) throws IOException {
    root = new Sources(folder);
    Maven.isolate(root);
  }

  static String dependency(String group, String artifact, String version) {
    return "<dependency><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version></dependency>"
        .formatted(group, artifact, version);
  }

  /** Adds a module that is set up as the README says. Returns its main sources. */
  Sources module(String name) throws IOException {
    return module(name, "", "");
  }

  /** Adds or changes a module, with more dependencies and more settings for the compiler. */
  Sources module(String name, String dependencies, String configuration) throws IOException {
    if (!modules.contains(name)) {
      modules.add(name);
    }
    root.file(
        name + "/pom.xml",
        """
        <project>
          <modelVersion>4.0.0</modelVersion>
          <parent><groupId>example</groupId><artifactId>root</artifactId><version>1</version></parent>
          <artifactId>%s</artifactId>
          <dependencies>%s</dependencies>
          <build><plugins><plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>%s</configuration>
          </plugin></plugins></build>
        </project>
        """
            .formatted(name, dependencies, configuration));
    return new Sources(root.folder().resolve(name).resolve("src/main/java"));
  }

  /**
   * Builds all modules, and gives each one's result with the codes of its findings, such as {@code
   * FAILURE permission.unguarded}. An error of javac's own has the code {@code javac}.
   */
  Outcome build(Maven maven, String goal) throws IOException, InterruptedException {
    writeRootPom();
    String log = maven.run(root.folder(), "--fail-at-end", goal).output();
    Map<String, String> results = new TreeMap<>();
    SUMMARY
        .matcher(log)
        .results()
        .filter(line -> modules.contains(line.group(1)))
        .forEach(line -> results.put(line.group(1), line.group(2) + codes(line.group(1), log)));
    return new Outcome(results, log);
  }

  record Outcome(Map<String, String> results, String log) {}

  private static String codes(String module, String log) {
    TreeSet<String> codes = new TreeSet<>();
    Pattern.compile(
            "[/\\\\]%s[/\\\\]src\\S*\\.java:\\[[\\d,]+] (?:error: )?(?:\\[precept:([a-z.-]+)])?"
                .formatted(module))
        .matcher(log)
        .results()
        .forEach(error -> codes.add(" " + (error.group(1) == null ? "javac" : error.group(1))));
    return String.join("", codes);
  }

  // The other plugins have the versions that Precept's own build has already fetched.
  private void writeRootPom() throws IOException {
    root.file(
        "pom.xml",
        """
        <project>
          <modelVersion>4.0.0</modelVersion>
          <groupId>example</groupId><artifactId>root</artifactId><version>1</version>
          <packaging>pom</packaging>
          <modules>%s</modules>
          <dependencies>%s</dependencies>
          <build><plugins>
            %s
            <plugin><artifactId>maven-resources-plugin</artifactId><version>3.5.0</version></plugin>
            <plugin><artifactId>maven-surefire-plugin</artifactId><version>3.5.6</version></plugin>
            <plugin><artifactId>maven-jar-plugin</artifactId><version>3.5.1</version></plugin>
          </plugins></build>
        </project>
        """
            .formatted(
                modules.stream().map(name -> "<module>" + name + "</module>").collect(joining()),
                Instructions.snippet("<dependency>"),
                Instructions.snippet("<plugin>")));
  }
}

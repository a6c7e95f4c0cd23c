package dev.precept.builds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Writes a release's fixtures with its own jars. CONTRIBUTING.md says how to run it. */
@EnabledIfSystemProperty(named = "release.jars", matches = ".+")
class ReleaseRecorder {
  private final Release release = new Release(System.getProperty("release.version"));
  private final Path folder = Path.of(System.getProperty("release.jars"));
  private final Toolchain jars = Toolchain.released(release, folder);

  @Test
  void recordOnce(@TempDir Path scratch) throws Exception {
    // This fails if the folder exists, so that no promise is overwritten.
    Files.createDirectory(release.recorded(""));
    write("api.txt", jars.api().lines());
    write("codes.txt", Page.read(folder.resolve("codes.md")).sections());

    Path classes = scratch.resolve("library");
    jars.compile(release.sources("library"), classes, List.of()).assertPassed();
    write("generated-api.txt", new ApiListing().addGenerated(classes, jars.runtime()).lines());
    List<Path> library = List.of(pack(classes));

    String stored = Files.createDirectory(release.recorded("stored")).toString();
    jars.run(library, "depot.Stored", "write", stored);
    write("stored.txt", jars.run(library, "depot.Stored", "read", stored));
    write("grants.txt", jars.run(library, "depot.Grants", release.input("policies").toString()));
    write("library.txt", jars.run(library, "depot.Main"));
    write("client.txt", jars.runClient(release, scratch.resolve("client")));
    write("findings.txt", jars.findings(release, scratch.resolve("mistakes")));
  }

  /** Leaves the generated sources out, or javac could compile them in place of the classes. */
  private Path pack(Path classes) throws IOException, InterruptedException {
    Path jar = release.jar();
    List<String> arguments = new ArrayList<>(List.of("--create", "--file", jar.toString()));
    for (Path file : Repository.files(classes, ".class")) {
      arguments.addAll(List.of("-C", classes.toString(), classes.relativize(file).toString()));
    }
    Command.jdk("jar", arguments).assertPassed();
    return jar;
  }

  private void write(String name, List<String> lines) throws IOException {
    Files.writeString(release.recorded(name), String.join("\n", lines) + "\n");
  }
}

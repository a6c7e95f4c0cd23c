package dev.precept.builds;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

class PublishedJarsIT {
  private static final String PUBLISHED = "dev.precept.builds.Jars#PUBLISHED";

  @ParameterizedTest
  @FieldSource(PUBLISHED)
  void jarHasItsLicenceAndItsSources(String module) throws IOException {
    assertThat(entries(module, ".jar")).contains("META-INF/LICENSE");
    assertThat(
            entries(module, "-sources.jar").stream()
                .filter(name -> name.endsWith(".java"))
                .toList())
        .hasSize(
            Repository.files(Repository.ROOT.resolve(module + "/src/main/java"), ".java").size());
  }

  @ParameterizedTest
  @FieldSource(PUBLISHED)
  @DisabledIfSystemProperty(named = "quick", matches = ".*")
  void jarHasItsJavadoc(String module) throws IOException {
    assertThat(entries(module, "-javadoc.jar")).contains("index.html");
  }

  @ParameterizedTest
  @ValueSource(strings = {"processor", "cli", "language-server"})
  void noticeCoversEveryBundledClass(String module) throws IOException {
    String notice;
    try (ZipFile jar = new ZipFile(LocalRepository.built(module, ".jar").toFile())) {
      notice =
          new String(jar.getInputStream(jar.getEntry("META-INF/NOTICE")).readAllBytes(), UTF_8);
    }
    List<String> entries = entries(module, ".jar");
    List<String> covered = matches("package +([\\w.]+)", notice);
    for (String entry : entries) {
      if (entry.endsWith(".class")
          && (!entry.startsWith("dev/precept/") || entry.contains("/shaded/"))) {
        assertWithMessage("whether the notice covers %s", entry)
            .that(covered.stream().anyMatch(entry.replace('/', '.')::startsWith))
            .isTrue();
      }
    }
    assertThat(entries)
        .containsAtLeastElementsIn(matches("(META-INF/[\\w.-]*\\w|about.html)", notice));
  }

  @Test
  void serverStartsFromItsJar(@TempDir Path folder) throws IOException, InterruptedException {
    String request =
        """
        {"jsonrpc": "2.0", "id": 1, "method": "initialize", "params": {"capabilities": {}}}""";
    Path input =
        Files.writeString(
            folder.resolve("input"), "Content-Length: " + request.length() + "\r\n\r\n" + request);
    String jar = LocalRepository.built("language-server", ".jar").toString();
    ProcessBuilder server =
        Command.ofJdk("java", List.of("-jar", jar)).redirectInput(input.toFile());
    assertThat(Command.run(server).output())
        .containsMatch("\"name\":\"Precept\",\"version\":\"\\d");
  }

  private static List<String> matches(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(m -> m.group(1)).distinct().toList();
  }

  private static List<String> entries(String module, String ending) throws IOException {
    try (ZipFile jar = new ZipFile(LocalRepository.built(module, ending).toFile())) {
      return jar.stream().map(ZipEntry::getName).toList();
    }
  }
}

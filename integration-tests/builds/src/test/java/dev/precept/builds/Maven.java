package dev.precept.builds;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Document;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/**
 * The Maven that runs this build, with the user's settings and a throw-away local repository. That
 * repository fills from the user's own, and downloads only what is not there.
 */
final class Maven {
  // A mirror of exactly this id keeps the user's mirror of "*" from taking the repository over.
  private static final String OUTER_REPOSITORY =
      """
      <settings>
        <mirrors>
          <mirror><id>outer</id><mirrorOf>outer</mirrorOf><url>%1$s</url></mirror>
        </mirrors>
        <profiles>
          <profile>
            <id>outer</id>
            <repositories><repository>%2$s</repository></repositories>
            <pluginRepositories><pluginRepository>%2$s</pluginRepository></pluginRepositories>
          </profile>
        </profiles>
        <activeProfiles><activeProfile>outer</activeProfile></activeProfiles>
      </settings>
      """;

  private final LocalRepository repository;
  private final Path globalSettings;

  Maven(Path folder) throws IOException {
    repository = new LocalRepository(Files.createDirectories(folder.resolve("repository")));
    globalSettings = folder.resolve("settings.xml");
    try {
      writeGlobalSettings();
    } catch (ParserConfigurationException | SAXException | TransformerException e) {
      throw new IOException("cannot extend Maven's global settings", e);
    }
  }

  LocalRepository repository() {
    return repository;
  }

  Command.Result run(Path project, String... arguments) throws IOException, InterruptedException {
    String script = System.getProperty("os.name").startsWith("Windows") ? "mvn.cmd" : "mvn";
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("maven.home"), "bin", script).toString(),
            "--batch-mode",
            "--no-transfer-progress",
            "--global-settings=" + globalSettings,
            "-Dmaven.repo.local=" + repository.folder());
    Path userSettings = Path.of(System.getProperty("outer.settings"));
    if (Files.exists(userSettings)) {
      builder.command().add("--settings=" + userSettings);
    }
    builder.command().addAll(List.of(arguments));
    return Command.run(builder.directory(project.toFile()));
  }

  /** Keeps Maven from looking further up for JVM flags, and suits the JVM to a short run. */
  static void isolate(Sources project) throws IOException {
    project.file(
        ".mvn/jvm.config", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Duser.language=en\n");
  }

  private void writeGlobalSettings()
      throws IOException, ParserConfigurationException, SAXException, TransformerException {
    String url = Path.of(System.getProperty("outer.repository")).toUri().toString();
    String outer =
        "<id>outer</id><url>%s</url><releases><checksumPolicy>ignore</checksumPolicy></releases>"
            .formatted(url);
    DocumentBuilder parser = DocumentBuilderFactory.newInstance().newDocumentBuilder();
    Document settings =
        parser.parse(new InputSource(new StringReader(OUTER_REPOSITORY.formatted(url, outer))));
    Path original = Path.of(System.getProperty("outer.global-settings"));
    if (Files.exists(original)) {
      merge(parser.parse(original.toFile()), settings);
    }
    TransformerFactory.newInstance()
        .newTransformer()
        .transform(new DOMSource(settings), new StreamResult(globalSettings.toFile()));
  }

  private static void merge(Document from, Document into) {
    Node section = from.getDocumentElement().getFirstChild();
    for (; section != null; section = section.getNextSibling()) {
      Node copy = into.importNode(section, true);
      Node ours = into.getElementsByTagName(section.getNodeName()).item(0);
      if (ours == null) {
        into.getDocumentElement().appendChild(copy);
      }
      while (ours != null && copy.hasChildNodes()) {
        ours.appendChild(copy.getFirstChild());
      }
    }
  }
}

package dev.precept.builds;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The locale, the encoding, the line separator and the order of files change nothing. */
class EnvironmentsTest {
  private static final String[] TURKISH = {"-J-Duser.language=tr", "-J-Duser.country=TR"};

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "ISO-8859-1", "windows-1254", "UTF-16"})
  void namesOutsideAsciiWorkInATurkishLocale(String encoding) throws Exception {
    Charset charset = Charset.forName(encoding);
    List<Path> sources = new ArrayList<>();
    for (Path source : Programs.sources("unicode")) {
      String text = escapedFor(charset.newEncoder(), Files.readString(source));
      sources.add(Files.writeString(folder.resolve(source.getFileName()), text, charset));
    }
    Javac javac =
        new Javac(folder).options(TURKISH).options("-encoding", encoding, "-Xlint:all", "-Werror");

    assertThat(javac.compile(sources).assertPassed()).isEmpty();
    assertThat(javac.run("Start").assertPassed())
        .isEqualTo("[true, -1, true, 4, 6, true, 1, true, -1000]");
  }

  @Test
  void findingsReadTheSameInATurkishLocale() throws Exception {
    List<Path> tour = Repository.files(Repository.TOUR.resolve("src"), ".java");
    String english = Markers.assertFindings(javacInto("english"), tour);

    assertThat(javacInto("turkish").options(TURKISH).compile(tour).output()).isEqualTo(english);
  }

  @Test
  void buildsAreIdenticalByteForByte() throws Exception {
    List<Path> sources = Programs.sources("generators", "nullness", "unicode");
    javacInto("first").compile(sources).assertPassed();
    Map<Path, String> first = filesIn("first");
    assertThat(first.keySet())
        .containsAtLeast(Path.of("shop/StoreGuard.java"), Path.of("shop/StoreGuard.class"));

    javacInto("elsewhere")
        .options(TURKISH)
        .options("-J-Duser.extensions=u-nu-arab", "-J-Dline.separator=\r\n")
        .compile(sources)
        .assertPassed();
    assertThat(filesIn("elsewhere")).containsExactlyEntriesIn(first);

    Collections.reverse(sources);
    javacInto("reversed").compile(sources).assertPassed();
    assertThat(filesIn("reversed")).containsExactlyEntriesIn(first);
  }

  private Javac javacInto(String name) throws IOException {
    return new Javac(Files.createDirectory(folder.resolve(name))).libraries(Jars.JSPECIFY);
  }

  /** Each file's bytes, as text so that a failure shows how generated sources differ. */
  private Map<Path, String> filesIn(String name) throws IOException {
    Map<Path, String> files = new TreeMap<>();
    for (String extension : List.of(".java", ".class")) {
      for (Path file : Repository.files(folder.resolve(name), extension)) {
        files.put(folder.resolve(name).relativize(file), Files.readString(file, ISO_8859_1));
      }
    }
    return files;
  }

  /** The source with a Unicode escape for each character that the encoding lacks. */
  private static String escapedFor(CharsetEncoder encoder, String source) {
    StringBuilder escaped = new StringBuilder();
    for (String character : source.codePoints().mapToObj(Character::toString).toList()) {
      if (encoder.canEncode(character)) {
        escaped.append(character);
      } else {
        character
            .chars()
            .forEach(unit -> escaped.append("\\u").append(HexFormat.of().toHexDigits((char) unit)));
      }
    }
    return escaped.toString();
  }
}

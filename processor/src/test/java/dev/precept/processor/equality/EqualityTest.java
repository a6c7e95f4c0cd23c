package dev.precept.processor.equality;

import static com.google.common.truth.Truth.assertThat;
import static dev.precept.processor.testing.Program.assertFindings;

import dev.precept.processor.ordering.laws.Corpus;
import dev.precept.processor.testing.Program;
import dev.precept.processor.testing.SourceTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code LayoutsTest} holds the corpus in {@code resources/comparators} to its marks. */
class EqualityTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Step      | hashCode reads index, which equals ignores
          Login     | equals ignores the case of name, and hashCode does not
          Ping      | hashCode uses an identity hash code
          Pixel     | b equals a, but a does not equal b
          Voxel     | equals is not transitive
          Role      | b = "a"
          Cast      | equals throws on an object of another class
          Unguarded | equals throws on null
          """)
  void theMessageNamesTheCause(String type, String text) {
    assertThat(Corpus.messages("equality").get(type)).contains(text);
  }

  @Test
  void eachCounterexampleBreaksTheRealClass(@TempDir Path sources, @TempDir Path classes)
      throws IOException {
    Path file =
        Files.writeString(
            sources.resolve("All.java"),
            "import java.util.*;\n" + String.join("\n", Corpus.types("equality")));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-Xplugin:Precept off=equality",
                    "-d",
                    classes.toString(),
                    file.toString()))
        .isEqualTo(0);

    List<String> refuted =
        Census.of(SourceTree.analyse(sources, classes.toString())).stream()
            .filter(line -> line.matches(".*\t(warning|note)\t.*"))
            .toList();

    assertThat(refuted).hasSize(Corpus.program("equality").expectations().size());
    assertThat(refuted.stream().filter(line -> !line.contains("\tconfirmed\t")).toList()).isEmpty();
  }

  @Test
  void aClaimMakesItAnErrorAndAsksForEqualityByValue() {
    assertFindings(
        """
        class Claims {
          @EqualityComparable static final class Boxed {
            final Long id;
            Boxed(Long id) { this.id = id; }
            public boolean equals(Object o) { return o instanceof Boxed b && id == b.id; } // expect: equality.law
            public int hashCode() { return id.hashCode(); }
          }
          static final class Unclaimed {
            final Long id;
            Unclaimed(Long id) { this.id = id; }
            public boolean equals(Object o) { return o instanceof Unclaimed u && id == u.id; }
            public int hashCode() { return id.hashCode(); }
          }
          static class Owner {}
          @EqualityComparable static final class Seat {
            final Owner owner;
            Seat(Owner owner) { this.owner = owner; }
            public boolean equals(Object o) { return o instanceof Seat s && owner == s.owner; }
            public int hashCode() { return owner.hashCode(); }
          }
        }
        """);
  }

  @Test
  void optionsAndSuppressionsReachIt() {
    String broken =
        "class Always { public boolean equals(Object o) { return true; } public int hashCode() { return 0; } }";
    Program.of(broken + " // expect: equality.law")
        .withOptions("-Xplugin:Precept error=equality")
        .assertFindings();
    Program.of(broken).withOptions("-Xplugin:Precept off=equality").assertFindings();
    assertFindings("@SuppressWarnings(\"precept:equality.law\") " + broken);
  }
}

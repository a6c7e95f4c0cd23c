package dev.precept.builds;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A type in a named module either links or is refused while compiling. */
class ConceptModulesTest {
  @TempDir Path sources;
  @TempDir Path classes;

  @BeforeEach
  void writeTheConceptAndSomeTypes() throws IOException {
    write(
        "lib/module-info", "module lib { requires transitive dev.precept.runtime; exports lib; }");
    write(
        "lib/lib/Sized",
        "package lib; @dev.precept.Concept public interface Sized { int size(); }");
    write(
        "app/module-info",
        "module app { requires lib; exports shown; opens opened to dev.precept.runtime; }");
    write(
        "app/shown/Shown", "package shown; public class Shown { public int size() { return 1; } }");
    write(
        "app/opened/Opened",
        """
        package opened;
        public class Opened {
          record Inner(int size) {}
          public static int size() { return lib.SizedOps.size(new Inner(2)); }
        }
        """);
  }

  @Test
  void whatTheRuntimeCanReachLinks() throws Exception {
    write(
        "app/hidden/Main",
        """
        package hidden;
        import static lib.SizedOps.size;
        public class Main {
          static class Inherits extends shown.Shown { public int size() { return 3; } }
          @dev.precept.Models(lib.Sized.class) record Claimed(int size) {}
          record Implements(int size) implements lib.Sized {}
          public static void main(String[] arguments) {
            System.out.print(java.util.List.of(
                size(new shown.Shown()), opened.Opened.size(), size(new Inherits()),
                size(new Claimed(4)), size(new Implements(5)), size(java.util.Set.of())));
          }
        }
        """);
    assertThat(Jdk.javacModules(sources, classes)).isEqualTo(new Jdk.Result(true, ""));
    assertThat(Jdk.javaModule(classes, "app/hidden.Main").output()).isEqualTo("[1, 2, 3, 4, 5, 0]");
  }

  @Test
  void aHiddenTypeIsToldToClaimTheConcept() throws Exception {
    write(
        "app/hidden/Bag",
        "package hidden; public record Bag(int size) { int use() { return lib.SizedOps.size(this); } }");
    Jdk.Result result = Jdk.javacModules(sources, classes);
    assertThat(result.passed()).isFalse();
    assertThat(result.output()).contains("[precept:concept.unsatisfied]");
    assertThat(result.output()).contains("@Models(Sized.class)");
  }

  private void write(String name, String source) throws IOException {
    Path file = sources.resolve(name + ".java");
    Files.createDirectories(file.getParent());
    Files.writeString(file, source);
  }
}

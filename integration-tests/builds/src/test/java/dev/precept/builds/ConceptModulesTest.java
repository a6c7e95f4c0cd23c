package dev.precept.builds;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A type in a named module either links or is refused while compiling. */
class ConceptModulesTest {
  private Sources sources;
  private Javac javac;

  @BeforeEach
  void writeTheConceptAndSomeTypes(@TempDir Path folder, @TempDir Path classes) throws IOException {
    sources = new Sources(folder);
    javac = new Javac(classes).modular().options("--module-source-path", folder.toString());
    sources.java(
        "lib/module-info", "module lib { requires transitive dev.precept.runtime; exports lib; }");
    sources.java(
        "lib/lib/Sized",
        "package lib; @dev.precept.Concept public interface Sized { int size(); }");
    sources.java(
        "app/module-info",
        "module app { requires lib; exports shown; opens opened to dev.precept.runtime; }");
    sources.java(
        "app/shown/Shown", "package shown; public class Shown { public int size() { return 1; } }");
    sources.java(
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
    sources.java(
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
    assertThat(javac.compile(sources.all()).assertPassed()).isEmpty();
    assertThat(javac.run("app/hidden.Main").assertPassed()).isEqualTo("[1, 2, 3, 4, 5, 0]");
  }

  @Test
  void aHiddenTypeIsToldToClaimTheConcept() throws Exception {
    sources.java(
        "app/hidden/Bag",
        "package hidden; public record Bag(int size) { int use() { return lib.SizedOps.size(this); } }");
    String output = javac.compile(sources.all()).assertFailed();
    assertThat(output).contains("[precept:concept.unsatisfied]");
    assertThat(output).contains("@Models(Sized.class)");
  }
}

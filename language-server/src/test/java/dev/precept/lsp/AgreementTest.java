package dev.precept.lsp;

import static com.google.common.truth.Truth.assertThat;

import dev.precept.lsp.RealBuild.Finding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Diagnostic;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AgreementTest extends EditorTestCase {
  private static final Path TOUR = Path.of("../integration-tests/tour/src");

  @Test
  void theEditorShowsWhatJavacSaysOfTheTourAndItsMistakes(@TempDir Path classes) throws Exception {
    List<Path> sources = new ArrayList<>();
    try (Stream<Path> files = Files.walk(TOUR)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".java")).toList()) {
        sources.add(editor.write(TOUR.relativize(file).toString(), Files.readString(file)));
      }
    }
    assertAgreement(sources, List.of("main/java", "mistakes/java"), classes);
  }

  @Test
  void outlinesAndGeneratedClassesDrawTheSameFindingsAsWholeFiles(@TempDir Path classes)
      throws Exception {
    List<Path> sources =
        List.of(
            editor.write("p/package-info.java", "@org.jspecify.annotations.NullMarked package p;"),
            source("Prefix", "interface Prefix { String CRM = true ? \"crm:\" : \"\"; }"),
            source(
                "Crm", "@PermissionCatalog interface Crm { String READ = Prefix.CRM + \"read\"; }"),
            source(
                "Services",
                """
                class Services {
                  static final Comparator<Integer> BY_GAP = (a, b) -> a - b;
                  static final Function<Clients, String> FIND = clients -> clients.find();
                }
                @Guarded(catalog = Crm.class)
                interface Clients {
                  @RequiresPermission(Crm.READ) String find();
                  @RequiresPermission(Prefix.CRM + "raed") default String first() { return ""; }
                }
                """),
            source("Sized", "@Concept interface Sized { int size(); }"),
            source("Totals", "interface Totals { @Memoized Thread of(int key); }"),
            source("Rating", "@CompactOptional(min = 0, max = 10) record Rating(int value) {}"),
            source("Tag", "@WeaklyOrdered(\"text\") record Tag(String text, int n) {}"),
            source(
                "Ranks",
                """
                class Ranks {
                  static <@WeaklyOrdered T> void rank(T item) {}
                  static class Cache<@EqualityComparable K> {}
                }
                """),
            source(
                "User",
                """
                class User {
                  Object tags = new TreeSet<>(TagOrdering.INSTANCE);
                  Object gaps = new TreeSet<>(Services.BY_GAP.reversed());
                  Ranks.Cache<byte[]> cache;
                  int size = SizedOps.size(7);

                  void use(Clients bare, ClientsGuard guard, TotalsMemoizer totals, RatingSlots slots) {
                    guard.find();
                    bare.first();
                    Ranks.rank(totals.of(1));
                    Ranks.rank(slots.get(0));
                    dev.precept.access.Access.require("crm:read");
                    bare.find();
                  }
                }
                """),
            source("Keys", "interface Keys { @Memoized int of(Services key); }"));
    assertAgreement(sources, List.of("."), classes);
  }

  private Path source(String name, String text) throws IOException {
    String header =
        "package p; import dev.precept.*; import java.util.*; import java.util.function.*;\n";
    return editor.write("p/" + name + ".java", header + text);
  }

  private void assertAgreement(List<Path> sources, List<String> roots, Path classes)
      throws Exception {
    editor.initialize(
        Map.of("classpath", ScriptedEditor.classpath(NullMarked.class), "sourceRoots", roots));

    List<Finding> shown = new ArrayList<>();
    for (Path source : sources) {
      Tab tab = editor.open(source.toString());
      for (Diagnostic each : tab.diagnostics()) {
        shown.add(
            new Finding(
                source.getFileName() + ":" + (each.getRange().getStart().getLine() + 1),
                each.getCode().getLeft(),
                each.getMessage().lines().findFirst().orElseThrow()));
      }
      tab.close();
    }

    assertThat(shown.size()).isAtLeast(10);
    assertThat(shown).containsExactlyElementsIn(RealBuild.findings(sources, classes));
  }
}

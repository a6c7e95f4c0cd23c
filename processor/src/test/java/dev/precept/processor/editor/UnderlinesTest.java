package dev.precept.processor.editor;

import static com.google.common.truth.Truth.assertThat;

import dev.precept.processor.diagnostic.Report;
import dev.precept.processor.ordering.laws.Corpus;
import dev.precept.processor.testing.Edited;
import dev.precept.processor.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnderlinesTest {
  private static final String IMPORTS =
      "import dev.precept.*; import java.util.*; import java.util.function.*;\n";
  private static final String PAY =
      """
      class Pay implements AutoCloseable {
        @RequiresPermission("r") Pay() {}
        @RequiresPermission("r") static <T> int refund() { return 0; }
        public void close() {}
      }
      """;

  /** The span is marked «so». */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "class A { /* 😀 */\r\n\tint n = Pay\r\n\t\t. /* refund */ <String>«refund» /* ( */ (); }",
        "class A { Object o = new /* Pay */ «Pay»(); }",
        "class A { Object o = new «Pay»() { int n; }; }",
        "class A { IntSupplier s = Pay::«refund»; }",
        "/** A. */ @SuppressWarnings(\"A\") final class /* A */ «A» extends Pay {}",
        "class A extends Pay { @Deprecated «A»(int n) {} }",
        "class A { static class H<@TotallyOrdered T> {} H<«Object»> h; }",
        "enum A { «ONE»; @RequiresPermission(\"r\") A() {} }",
        "enum A { «ONE»(1) {}; @RequiresPermission(\"r\") A(int n) {} }",
        "class A { Comparator<Integer> c = «(a, b) /* -> */ ->» { return a - b; }; }",
        "class A { @Unrestricted @RequiresPermission(\"f\") <f> f «f»() { return null; } }",
        "class A { «@Privileged(\"\")» void f() {} }",
        "@PermissionCatalog class A { static final String A = \"a\", «𝒷» = \"a\"; }",
        "@WeaklyOrdered(\"n\") @WeaklyOrdered(name = \"B\", value = \"«x»\") record A(int n) {}",
        "class A { void f() { Pay.«refund»(); missing(1).x = ; } }"
      })
  void spanIsTheNameThatIsToBlame(String marked) {
    String source = marked.replaceAll("[«»]", "");
    Edited edited = Program.of(PAY).withFile("A", IMPORTS + source).inEditor();
    List<String> shown =
        edited.reports().stream()
            .map(
                report ->
                    new StringBuilder(edited.textOf(report))
                        .insert(report.span().end(), '»')
                        .insert(report.span().start(), '«')
                        .toString())
            .map(text -> text.substring(text.indexOf('\n') + 1))
            .toList();
    assertThat(shown).containsExactly(marked);
  }

  @Test
  void codeThatIsCutOffAnywhereGetsValidSpans() {
    String whole =
        """
        @WeaklyOrdered("m dsc, n desx") record A<T>(int n) {
          Comparator<Integer> c() { if (n > 0) Pay.refund(); return (a, b) -> a - b; }
          IntSupplier s() { return () -> switch (n) { default -> Pay.refund(); }; }
        }""";
    int seen = 0;
    for (int end = whole.length(); end > 0; end -= 9) {
      Edited edited =
          Program.of(PAY)
              .withFile("A", IMPORTS + whole.substring(0, end))
              .withOptions("-proc:none")
              .inEditor();
      for (Report report : edited.reports()) {
        seen++;
        assertThat(report.message()).doesNotContain("precept:internal");
        assertThat(report.span().end()).isAtMost(edited.textOf(report).length());
      }
      assertThat(edited.underlined()).doesNotContain("");
    }
    assertThat(seen).isGreaterThan(10);
  }

  @Test
  void lomboksCodeIsShownAtItsClassAndGetsNoFix() throws ReflectiveOperationException {
    Edited edited =
        Program.withLombok(
                """
                @lombok.NoArgsConstructor class A extends Base {}
                class Base { @RequiresPermission("r") Base() {} }
                """)
            .inEditor();
    assertThat(edited.underlined()).containsExactly("A");
    assertThat(edited.titles()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"broken-numbers", "broken-objects", "broken-sequences"})
  void brokenComparatorsAreUnderlinedWhereJavacPoints(String corpus) {
    assertAgreesWithJavac(Corpus.program(corpus).inEditor(), Corpus.program(corpus));
  }

  @Test
  void mistakesOfTheTourAreUnderlinedWhereJavacPoints() throws IOException {
    assertAgreesWithJavac(tour().inEditor(), tour());
  }

  private static Program tour() throws IOException {
    Program program = Program.of();
    for (String folder : List.of("main", "mistakes")) {
      Path root = Path.of("../integration-tests/tour/src", folder, "java");
      try (Stream<Path> files = Files.walk(root)) {
        for (Path file : files.filter(each -> each.toString().endsWith(".java")).toList()) {
          String name =
              root.relativize(file).toString().replace(".java", "").replaceAll("[/\\\\]", ".");
          program.withFile(name, Files.readString(file));
        }
      }
    }
    return program;
  }

  private static void assertAgreesWithJavac(Edited edited, Program build) {
    assertThat(edited.reports()).isNotEmpty();
    for (String underlined : edited.underlined()) {
      assertThat(underlined).matches("\\S(.*\\S)?");
    }
    assertThat(
            edited.reports().stream()
                .map(report -> report.file() + ":" + lineOf(report, edited))
                .toList())
        .containsExactlyElementsIn(
            build.compile().diagnostics().stream()
                .map(each -> each.getSource().toUri() + ":" + each.getLineNumber())
                .toList());
  }

  private static long lineOf(Report report, Edited edited) {
    return edited.textOf(report).substring(0, report.span().start() + 1).lines().count();
  }
}

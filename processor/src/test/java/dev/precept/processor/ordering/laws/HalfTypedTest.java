package dev.precept.processor.ordering.laws;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.precept.processor.testing.Compiled;
import dev.precept.processor.testing.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An editor compiles code that is still being written. There javac's errors are all there is. */
class HalfTypedTest {
  private static final String SURROUNDINGS =
      """
      class Draft%d {
        enum Size { S, M }
        record Item(int id, String name, Size size, int[] parts) {}
        static int helper(long x, int... more) { return (int) x; }
        Comparator<Item> order = (a, b) -> { %s };
      }
      """;

  private static final List<String> FINISHED =
      List.of(
          "int n = 0; for (int p : a.parts()) n += p; n -= b.parts[0]; return n > 0 ? -n : ~n;",
          "return switch (a.size()) { case S -> helper(a.id, b.id); default -> { yield 1; } };",
          "try { return new Item(1, a.name, null, new int[] {2}).id; }"
              + " catch (RuntimeException e) { throw e; }",
          "Object o = a; if (o instanceof Item i && !i.name.isEmpty()) return (int) i.id; return 0;",
          "return Comparator.comparing(Item::name).thenComparingInt(x -> x.id).compare(a, b);",
          "int[] n = new int[1]; out: while (n[0]++ < 2) { continue out; } return n.length;");

  private static final Pattern WORD =
      Pattern.compile(
          "\\b(?!(?:return|for|if|while|switch|case|default|yield|try|catch|throw|new|continue"
              + "|instanceof|int)\\b)\\w+");

  @ParameterizedTest
  @ValueSource(strings = {"missing", "b", "String", "helper"})
  void aWrongNameAnywhereDoesNotCrashTheSearch(String wrong) {
    List<String> bodies = new ArrayList<>();
    for (String body : FINISHED) {
      for (MatchResult word : WORD.matcher(body).results().toList()) {
        bodies.add(body.substring(0, word.start()) + wrong + body.substring(word.end()));
      }
    }
    assertOnlyJavacComplains(bodies);
  }

  @Test
  void unfinishedAndIllTypedBodiesDrawOnlyJavacsErrors() {
    assertOnlyJavacComplains(
        List.of(
            "",
            "return;",
            "if (a.id < b.id) return -1;",
            "return a.id < b.id;",
            "return a.name - b.name;",
            "return null;",
            "int n; return n;",
            "var n; return n;",
            "var n = null; return n;",
            "break;",
            "continue nowhere;",
            "yield 1;",
            "return helper();",
            "return a.name.compareTo();",
            "return a.name.compareTo(b.name, 1);",
            "return new Item().id;",
            "return new Comparator<Item>() {}.compare(a, b);",
            "return this;",
            "super(); return 0;",
            "1 = a.id; return 0;",
            "a.id()++; return 0;",
            "return switch (a.size) {};",
            "return switch (a.size) { case S -> 1; };",
            "return switch (a.id) { default -> { return 1; } };",
            "int n = {1}; return n;",
            "IntSupplier s = x -> 1; return s.getAsInt();",
            "IntUnaryOperator s = (x, y) -> y; return s.applyAsInt(1);",
            "return () -> 1;",
            "int a = 1; return a;",
            "throw a;"));
  }

  private static void assertOnlyJavacComplains(List<String> bodies) {
    List<String> sources = new ArrayList<>();
    bodies.forEach(body -> sources.add(SURROUNDINGS.formatted(sources.size(), body)));
    Compiled compiled =
        Program.of(sources.toArray(String[]::new)).withOptions("-Xmaxerrs", "9999").compile();

    assertThat(compiled.findings().stream().anyMatch(found -> found.endsWith("javac"))).isTrue();
    assertWithMessage("crashes")
        .that(
            compiled.diagnostics().stream()
                .map(Object::toString)
                .filter(text -> text.contains("precept:internal"))
                .toList())
        .isEmpty();
  }
}

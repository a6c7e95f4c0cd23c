package dev.precept.processor.ordering;

import static com.google.common.truth.Truth.assertThat;
import static dev.precept.processor.testing.Program.assertFindings;

import dev.precept.processor.testing.Compiled;
import dev.precept.processor.testing.Program;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StrengthTest {
  private static final String TYPES =
      """
      import java.math.BigDecimal;
      import java.time.LocalDate;
      class Types {
        record Address(String city, int zip) {}
        @WeaklyOrdered("rank") record Weak(int rank, String note) {}
        @WeaklyOrdered("rank")
        record Ranked(int rank, String note) implements Types_RankedOrdering.Natural {}
        @TotallyOrdered record Box<T extends Comparable<T>>(T value) {}
        @TotallyOrdered record Id<T>(long value) {}
        @WeaklyOrdered("label") enum Size { S; String label; }
        static class Money {
          long cents;
          @Override public boolean equals(Object o) { return o instanceof Money m && m.cents == cents; }
          @Override public int hashCode() { return 0; }
        }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          String a, int b, int c      | a                  | leave out b and c
          Address a                   | a.city             | leave out a.zip
          String a                    | a.length           | leave out a
          LocalDate a                 | a.year             | leave out a
          List<String> a              | a ignore case      | again as a later key
          String a                    | a using String.CASE_INSENSITIVE_ORDER | weak order
          Optional<BigDecimal> a      | ''                 | ties 1.0 with 1.00
          List<Weak> a                | a                  | weak order
          Ranked a                    | a                  | order of Ranked, which is weak
          Box<BigDecimal> a           | a                  | which is weak
          StringBuilder a             | a                  | compares by identity
          int[] a                     | ''                 | use a List
          List<byte[]> a              | a                  | use a List
          """)
  void aTotalOrderMayNotTieUnequalValues(String components, String keys, String reason) {
    Compiled compiled =
        assertFindings(declare(components, keys) + " // expect: ordering.strength\n}");
    assertThat(compiled.message()).contains(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Address a                   | a.zip desc, a.city
          String a                    | a ignore case, a
          String a                    | a.length, a
          Weak a                      | a, a.rank, a.note
          BigDecimal a                | a, a.toString
          Box<String> a, Id<Ranked> b | ''
          Size a, float b             | ''
          Money a                     | a.cents
          java.util.Currency a        | a.currencyCode
          List<Optional<LocalDate>> a | ''
          ''                          | ''
          """)
  void keysThatCoverEveryComponentAreTotal(String components, String keys) {
    assertFindings(declare(components, keys) + "}");
  }

  private static String declare(String components, String keys) {
    return TYPES + "@TotallyOrdered(\"" + keys + "\") record Subject(" + components + ") {}";
  }

  @Test
  void aClassNeedsAnEqualsThatKnowsItsKeys() {
    Compiled compiled =
        assertFindings(
            """
            class Types {
              @TotallyOrdered("id") // expect: ordering.strength
              static class Identity { int id; }

              @TotallyOrdered("id")
              static class Base {
                int id;
                @Override public boolean equals(Object o) { return o instanceof Base b && b.id == id; }
                @Override public int hashCode() { return id; }
              }

              @TotallyOrdered("id, colour") // expect: ordering.strength
              static class Coloured extends Base { int colour; }
            }
            """);
    assertThat(compiled.messages().get(0)).contains("inherits equals from Object");
    assertThat(compiled.messages().get(1)).contains("can split equal values");
  }

  @Test
  void aHandWrittenEqualsIsTakenAtItsWord() {
    assertFindings(
        """
        @TotallyOrdered("name ignore case")
        record User(String name, int visits) {
          public boolean equals(Object o) { return o instanceof User u && u.name.equalsIgnoreCase(name); }
          public int hashCode() { return name.length(); }
        }
        """);
  }

  @Test
  void strengthIsKnownAcrossJars(@TempDir Path library) throws IOException {
    assertFindings(
            "package lib; @WeaklyOrdered(\"a\") public record Weak(int a, int b) {}",
            "package lib; @TotallyOrdered public record Full(int a) implements FullOrdering.Natural {}",
            "package lib; public record Pair(int a, int b) {}")
        .saveClasses(library);
    Program.of(
            "@TotallyOrdered record Good(lib.Full full) {}",
            "@TotallyOrdered record Bad(lib.Weak weak) {} // expect: ordering.strength",
            """
            @TotallyOrdered(of = lib.Pair.class, value = "a") // expect: ordering.strength
            class Foreign {}
            """)
        .withLibrary(library)
        .assertFindings();
  }
}

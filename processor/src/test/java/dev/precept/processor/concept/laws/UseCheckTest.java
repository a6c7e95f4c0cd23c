package dev.precept.processor.concept.laws;

import static com.google.common.truth.Truth.assertThat;
import static dev.precept.processor.concept.laws.Sources.ADDABLE;
import static dev.precept.processor.concept.laws.Sources.RATING;
import static dev.precept.processor.concept.laws.Sources.SUMS;
import static dev.precept.processor.testing.Program.assertFindings;

import dev.precept.processor.testing.Program;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UseCheckTest {
  private static final String USES =
      """
      class Uses {
        @SuppressWarnings("precept:concept.law")
        Object quiet(Rating rating) { return Sums.twice(rating); }
        Object first(Rating rating) { return Sums.twice(rating); } // expect warning: concept.law
        Object second(Rating rating) { return Sums.twice(rating); }
        Object lawful() { return Sums.twice(java.math.BigInteger.ONE); }
      }
      """;

  @TempDir Path classes;

  @Test
  void aTypeThatClaimsNothingIsSearchedWhereItIsFirstPassed() {
    assertFindings(ADDABLE, RATING, SUMS);
    assertFindings(ADDABLE, RATING, SUMS, USES);
  }

  @Test
  void aWrittenTypeArgumentCountsAndAClaimIsNotRepeated() {
    assertFindings(
        ADDABLE,
        RATING,
        """
        class Total<@Requires(Addable.class) T> {
          Total<Minus> claimed;
          Total<Rating> written; // expect warning: concept.law
          record Minus(int n) implements Addable<Minus> { // expect warning: concept.law
            public Minus add(Minus other) { return new Minus(n - other.n); }
          }
        }
        """);
  }

  @Test
  void conceptAndTypeMayBeInALibrary() throws IOException {
    Program.of(ADDABLE, RATING, SUMS).compile().saveClasses(classes);
    String message = Program.of(USES).withLibrary(classes).assertFindings().message();
    assertThat(message).isEqualTo(assertFindings(ADDABLE, RATING, SUMS, USES).message());
    Program.of(
            """
            record Minus(int n) implements Addable<Minus> { // expect warning: concept.law
              public Minus add(Minus other) { return new Minus(n - other.n); }
            }
            """,
            """
            record Gap(int n) {
              public Gap add(Gap other) { return new Gap(n - other.n); }
              Object use() { return Sums.twice(this); } // expect warning: concept.law
            }
            """)
        .withLibrary(classes)
        .assertFindings();
  }
}

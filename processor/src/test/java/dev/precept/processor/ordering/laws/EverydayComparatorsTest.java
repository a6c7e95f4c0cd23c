package dev.precept.processor.ordering.laws;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The search on the comparators in {@code resources/comparators}, and what it says of them. */
final class EverydayComparatorsTest {
  @ParameterizedTest
  @ValueSource(strings = {"broken-numbers", "broken-sequences", "broken-objects"})
  void eachBrokenComparatorDrawsOneFindingWithItsCode(String file) {
    List<String> marked = Corpus.program(file).expectations();

    assertThat(marked.size()).isAtLeast(10);
    assertThat(Corpus.compiled(file).findings()).containsExactlyElementsIn(marked);
  }

  @Test
  void noLawfulComparatorIsFlagged() {
    assertThat(Corpus.compiled("lawful").findings()).isEmpty();
  }

  @Test
  void aMessageGivesTheValuesThenTheLawThenAFix() {
    assertThat(Corpus.messages("broken-objects").get("Job").lines().map(String::strip).toList())
        .containsExactly(
            "[precept:ordering.law] this comparator is not transitive",
            "a = {urgent: false, cost: 0}   b = {urgent: true, cost: 0}"
                + "   c = {urgent: false, cost: 1}",
            "with the same due in each",
            "a ties with b and b ties with c, but a < c",
            "two values that tie with a third must tie with each other",
            "fix: compare the same keys for every pair, one at a time, and go on only after a tie")
        .inOrder();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          numbers   | Inode    | a = {flags: 16384}
          numbers   | Balance  | {cents: -2000000000}
          numbers   | Upload   | {bytes: 4000000000}
          numbers   | Campaign | {clicks: 0, views: 1}
          objects   | Yield    | {passed: 0, tested: 0, share: NaN}
          objects   | ByLength | with descending = true
          objects   | Flight   | with the same from, to, day, stops, cabin, direct in each
          """)
  void valuesAreOrdinaryAndComplete(String kind, String type, String text) {
    assertThat(Corpus.messages("broken-" + kind).get(type)).contains(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          numbers   | Fraction | widen before you add or multiply
          numbers   | Fee      | as an integer, a small difference is 0
          numbers   | Player   | not with ==
          numbers   | Fitness  | refuse NaN
          sequences | Versions | compare their lengths
          sequences | Trail    | compare their lengths
          sequences | Login    | decide ties by the same comparison
          objects   | Contact  | let two nulls tie
          objects   | Chore    | let two empty Optionals tie
          objects   | Point    | the same key of the other value
          """)
  void theFixFitsTheFault(String kind, String type, String text) {
    assertThat(Corpus.messages("broken-" + kind).get(type)).contains(text);
  }
}

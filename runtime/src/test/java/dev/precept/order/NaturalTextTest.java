package dev.precept.order;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class NaturalTextTest {
  // Digits of three scripts, one of them above the basic plane, and halves of surrogate pairs.
  private static final List<String> PIECES =
      List.of(
          "0",
          "0",
          "1",
          "9",
          "a",
          "A",
          "/",
          ":",
          " ",
          "\u0660",
          "\u0662",
          "\uD835\uDFD0",
          "\uD835",
          "\uDFD0",
          "\u0130",
          "i");

  @Test
  void numbersOfAnyLengthAndScriptCompareByValue() {
    assertThat(
            List.of(
                "",
                "01",
                "1",
                "1a",
                "a",
                "file02",
                "file2",
                "file2.1",
                "file\u0663",
                "file10",
                "file" + "9".repeat(40),
                "file1" + "0".repeat(40),
                "filea"))
        .isInStrictOrder((Comparator<String>) NaturalText::compare);
  }

  @Test
  void itIsLawfulAndTiesOnlyEqualStrings() {
    Random random = new Random(1);
    List<String> texts = new ArrayList<>();
    while (texts.size() < 700) {
      texts.add(
          random
              .ints(random.nextInt(5), 0, PIECES.size())
              .mapToObj(PIECES::get)
              .collect(Collectors.joining()));
    }

    assertLawful(texts, NaturalText::compare, String::equals);
    assertLawful(texts, NaturalText::compareIgnoringCase, String::equalsIgnoreCase);
  }

  /** An order is lawful if, once sorted, every pair compares as the groups that they fell into. */
  private static void assertLawful(
      List<String> texts, Comparator<String> order, BiPredicate<String, String> tie) {
    texts.sort(order);
    int[] groups = new int[texts.size()];
    for (int i = 1; i < groups.length; i++) {
      groups[i] = groups[i - 1] + (tie.test(texts.get(i - 1), texts.get(i)) ? 0 : 1);
    }
    for (int i = 0; i < groups.length; i++) {
      for (int j = 0; j < groups.length; j++) {
        assertWithMessage("%s and %s", texts.get(i), texts.get(j))
            .that(Integer.signum(order.compare(texts.get(i), texts.get(j))))
            .isEqualTo(Integer.compare(groups[i], groups[j]));
      }
    }
  }
}

package dev.precept.order;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;

class OrderingTest {
  private final Ordering<CharSequence> byLength = (a, b) -> Integer.compare(a.length(), b.length());

  private List<Boolean> answers(String a, String b) {
    return List.of(
        byLength.less(a, b),
        byLength.lessOrEqual(a, b),
        byLength.equivalent(a, b),
        byLength.greaterOrEqual(a, b),
        byLength.greater(a, b));
  }

  @Test
  void eachQuestionFollowsCompare() {
    assertThat(answers("z", "aa")).containsExactly(true, true, false, false, false).inOrder();
    assertThat(answers("z", "a")).containsExactly(false, true, true, true, false).inOrder();
    assertThat(answers("aa", "z")).containsExactly(false, false, false, true, true).inOrder();
  }

  @Test
  void minAndMaxKeepTheTypeOfTheirArguments() {
    String shorter = byLength.min("aa", "z");
    String longer = byLength.max("z", "aa");
    assertThat(List.of(shorter, longer)).containsExactly("z", "aa").inOrder();
  }

  @Test
  void aTieGivesTheFirst() {
    assertThat(byLength.min("z", "a")).isEqualTo("z");
    assertThat(byLength.max("a", "z")).isEqualTo("a");
  }

  @Test
  void clampReplacesOnlyAValueOutsideTheBounds() {
    assertThat(byLength.clamp("v", "lo", "high")).isEqualTo("lo");
    assertThat(byLength.clamp("value", "lo", "high")).isEqualTo("high");
    for (String inside : List.of("va", "val", "valu")) {
      assertThat(byLength.clamp(inside, "lo", "high")).isEqualTo(inside);
    }
  }

  @Test
  void clampRefusesCrossedBounds() {
    assertThrows(IllegalArgumentException.class, () -> byLength.clamp("v", "high", "lo"));
  }
}

package dev.precept.processor.permission;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

class RequirementTest {
  private static final List<String> NAMES = List.of("a", "b", "c", "d", "e");

  @Test
  void aChoiceGivesNeitherMemberNorAnotherChoice() {
    Requirement either = Requirement.anyOf(List.of("a", "b"));
    assertThat(either.implies(Requirement.allOf(List.of("a")))).isFalse();
    assertThat(either.implies(Requirement.anyOf(List.of("a", "c")))).isFalse();
    assertThat(either.implies(Requirement.anyOf(List.of("a", "b", "c")))).isTrue();
  }

  @Test
  void agreesWithTruthTables() {
    RandomGenerator random = new SplittableRandom(1);
    for (int i = 0; i < 2000; i++) {
      Requirement x = any(random);
      Requirement y = any(random);
      String pair = x + " / " + y;
      assertWithMessage(pair).that(table(x.and(y))).isEqualTo(table(x) & table(y));
      assertWithMessage(pair).that(x.implies(y)).isEqualTo((table(x) & ~table(y)) == 0);
      assertWithMessage(pair).that(x.equals(y)).isEqualTo(table(x) == table(y));
    }
  }

  private static Requirement any(RandomGenerator random) {
    Requirement requirement = Requirement.NONE;
    for (int clauses = random.nextInt(4); clauses > 0; clauses--) {
      List<String> members = NAMES.stream().filter(name -> random.nextInt(3) == 0).toList();
      requirement = requirement.and(Requirement.anyOf(members));
    }
    return requirement;
  }

  /** One bit for each set of granted permissions that meets the requirement. */
  private static long table(Requirement requirement) {
    long table = 0;
    for (int set = 0; set < 1 << NAMES.size(); set++) {
      int granted = set;
      if (requirement.clauses().stream()
          .allMatch(c -> c.stream().anyMatch(n -> (granted >> NAMES.indexOf(n) & 1) == 1))) {
        table |= 1L << set;
      }
    }
    return table;
  }
}

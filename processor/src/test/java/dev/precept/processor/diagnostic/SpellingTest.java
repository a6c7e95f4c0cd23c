package dev.precept.processor.diagnostic;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
  private static final List<String> NAMES = List.of("id", "lastName", "firstName", "hired");

  @ParameterizedTest
  @CsvSource({
    "lastNam,lastName",
    "LASTNAME,lastName",
    "last_name,lastName",
    "hierd,hired",
    "di,id"
  })
  void slipFindsTheNameThatWasMeant(String typed, String meant) {
    assertThat(Spelling.nearest(typed, NAMES)).containsExactly(meant);
  }

  @Test
  void unrelatedNameFindsNothing() {
    assertThat(Spelling.nearest("salary", NAMES)).isEmpty();
    assertThat(Spelling.nearest("", NAMES)).isEmpty();
  }

  @Test
  void equallyNearNamesAreAllFoundInTheOrderOfTheAlphabet() {
    assertThat(Spelling.nearest("cat", List.of("hat", "bat")))
        .containsExactly("bat", "hat")
        .inOrder();
    assertThat(Spelling.nearest("cat", List.of("bat", "hat", "Cat"))).containsExactly("Cat");
  }
}

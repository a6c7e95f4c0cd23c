package dev.precept.processor.ordering;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.path.InvalidKeyException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrderClauseTest {
  @Test
  void readsEveryPartOfAClause() throws InvalidKeyException {
    assertThat(OrderClause.parse("address.city DESC Nulls LAST ignore case"))
        .isEqualTo(
            new OrderClause(
                List.of("address", "city"),
                true,
                NullPlacement.LAST,
                Optional.empty(),
                true,
                false,
                List.of(),
                false));
    assertThat(OrderClause.parse("name asc nulls first using a.B.C"))
        .isEqualTo(
            new OrderClause(
                List.of("name"),
                false,
                NullPlacement.FIRST,
                Optional.empty(),
                false,
                false,
                List.of("a", "B", "C"),
                false));
  }

  @Test
  void partsComeInAnyOrder() throws InvalidKeyException {
    assertThat(OrderClause.parse("a unique natural ignore case empty last nulls first desc").text())
        .isEqualTo("a desc nulls first empty last ignore case natural unique");
  }

  @Test
  void aPathMayBeNamedLikeAKeyword() throws InvalidKeyException {
    assertThat(OrderClause.parse("desc")).isEqualTo(OrderClause.ascending("desc"));
    assertThat(OrderClause.parse("nulls.case desc").text()).isEqualTo("nulls.case desc");
  }

  @Test
  void spacingDoesNotMatter() {
    assertThat(OrderClause.split("\uFEFF a . b\t\u00A0desc ,\r\n  c\n"))
        .containsExactly("a.b desc", "c")
        .inOrder();
    assertThat(OrderClause.split(" \n")).isEmpty();
  }

  @Test
  void keywordsReadTheSameInTurkish() throws InvalidKeyException {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr"));
    try {
      assertThat(OrderClause.parse("id NULLS FIRST IGNORE CASE").text())
          .isEqualTo("id nulls first ignore case");
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                       | remove the stray comma
          name dsec                | write desc
          name descending          | write desc
          name age                 | put commas between keys
          name asc desc            | at most once
          name desc natural desc   | at most once
          name nulls               | "nulls first" or "nulls last"
          name ignore              | write "ignore case"
          name using               | static final Comparator
          name ignore case using X | keep one of the two
          name()                   | write name, without parentheses
          address..city            | names joined by dots
          a;System.exit(1)         | names joined by dots
          """)
  void aMistakeComesWithItsFix(String clause, String fix) {
    InvalidKeyException mistake =
        assertThrows(InvalidKeyException.class, () -> OrderClause.parse(clause));
    assertThat(mistake.at(Code.ORDERING_KEY, Location.COMPILATION).fix()).contains(fix);
  }
}

package com.example;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precept.Sortable;
import dev.precept.order.Ordering;
import dev.precept.spring.SpringSorts;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.springframework.data.domain.Sort;

class SpringSortsTest {
  @Sortable(keys = "name ignore case nulls last, note empty first, file natural", tieBreak = "id")
  record Client(long id, String name, Optional<String> note, String file) {}

  @Test
  void eachKeyKeepsItsDirectionNullsAndCase() {
    assertThat(SpringSorts.of(SpringSortsTest_ClientSorts.parse("name,-note")))
        .containsExactly(
            Sort.Order.asc("name").nullsLast().ignoreCase(),
            Sort.Order.desc("note").nullsFirst(),
            Sort.Order.asc("id"))
        .inOrder();
  }

  @Test
  void whatOnlyJavaCanCompareIsRefused() {
    assertThat(
            assertThrows(
                IllegalArgumentException.class,
                () -> SpringSorts.of(SpringSortsTest_ClientSorts.parse("file"))))
        .hasMessageThat()
        .contains("cannot sort by file");
    assertThrows(IllegalArgumentException.class, () -> SpringSorts.of(Ordering.<String>natural()));
  }
}

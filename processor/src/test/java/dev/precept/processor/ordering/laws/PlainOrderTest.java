package dev.precept.processor.ordering.laws;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlainOrderTest {
  private static final String ITEM =
      """
      abstract class Item implements Comparable<Item> {
        public int compareTo(Item o) { return %s; }
        int id, at; double weight; String name; int[] codes; Item next; Deque<Integer> queue;
        Comparator<String> given;
        int getId() { return id; }
        abstract String getTitle();
        int getFirst() { return queue.isEmpty() ? 0 : queue.pop(); }
        static int compare(int x, int y) { return x - y; }
        static com.google.common.collect.ComparisonChain chain() { return null; }
      }
      """;
  private static final String CHAIN = "com.google.common.collect.ComparisonChain.start()";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Integer.compare(id, o.id)",
        "Double.compare(o.weight, this.weight)",
        "Integer.compare(id, o.getId())",
        "next.name.compareToIgnoreCase(o.next.name)",
        "getTitle().compareTo(o.getTitle())",
        "next.compareTo(o.next)",
        "String.CASE_INSENSITIVE_ORDER.compare(name, o.name)",
        CHAIN + ".compare(name, o.name).compare(o.id, id).result()"
      })
  void theSearchHasNothingToFindInAPlainOrder(String result) {
    FirstOrder order = FirstOrder.in(ITEM.formatted(result));

    assertThat(order.isPlain()).isTrue();
    assertThat(order.search().counterexample()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Integer.compare(id, o.at)",
        "Integer.compare(id, id)",
        "Integer.compare(next.id, o.id)",
        "Integer.compare(codes[at], o.codes[at])",
        "Integer.compare(getFirst(), o.getFirst())",
        "Integer.compare(id, o.id) + 1",
        "Integer.max(id, o.id)",
        "compare(id, o.id)",
        "given.compare(name, o.name)",
        "chain().compare(id, o.id).result()",
        CHAIN + ".compare(id, o.at).compare(name, o.name).result()"
      })
  void anythingElseIsSearched(String result) {
    assertThat(FirstOrder.in(ITEM.formatted(result)).isPlain()).isFalse();
  }
}

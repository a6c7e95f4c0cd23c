package com.example.crm;

import dev.precept.Requires;
import dev.precept.law.Laws;
import dev.precept.law.Samples;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;

/** Generic code over types that share methods but no supertype. */
final class ConceptsChapter {
  private ConceptsChapter() {}

  static void run() {
    System.out.println("One sum for BigInteger, BigDecimal and Money:");
    print(sum(List.of(BigInteger.TEN, BigInteger.TWO)));
    print(sum(List.of(new BigDecimal("1E+3"), new BigDecimal("2E+3"))));
    print(sum(List.of(new Money(1950), new Money(75))));

    System.out.println("One size for a string, an array, a list and a map:");
    print(
        List.of(
            SizedOps.size("Porto"),
            SizedOps.size(new String[] {"Oslo", "Leeds"}),
            SizedOps.size(List.of(1, 2, 3)),
            SizedOps.size(Map.of("Bergen", 1))));

    System.out.println("A note is found again under an equal key:");
    Notes<Money> notes = new Notes<>();
    notes.put(new Money(0), "free of charge");
    print(notes.get(new Money(0)));

    System.out.println("Money keeps the axiom of Addable, and Rating does not:");
    Laws.check(AddableOps.laws(), Samples.of(Money.class));
    checkRating();
  }

  @SuppressWarnings("precept:concept.law") // The compiler refutes it too, but this shows the test.
  private static void checkRating() {
    try {
      Laws.check(AddableOps.laws(), List.of(new Rating(1), new Rating(5)));
    } catch (AssertionError broken) {
      print(String.valueOf(broken.getMessage()));
    }
  }

  static <@Requires(Addable.class) T> T sum(List<T> items) {
    return items.stream().reduce(AddableOps::add).orElseThrow();
  }

  private static <@Requires(Printable.class) T> void print(T value) {
    System.out.println("  " + PrintableOps.print(value));
  }
}

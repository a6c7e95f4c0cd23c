package bank;

import dev.precept.*;
import java.util.Comparator;
import lombok.*;

class Mistakes {
  @Value
  @WeaklyOrdered("nmae") // expect: ordering.key
  static class Misspelt {
    String name;
  }

  @Getter
  @TotallyOrdered("name") // expect: ordering.strength
  static class NoEquals {
    private String name;
  }

  @Value
  @TotallyOrdered("name") // expect: ordering.strength
  static class LeavesOut {
    String name;
    int number;
  }

  @Value
  static class Sum implements Comparable<Sum> {
    int cents;

    @Override
    public int compareTo(Sum other) { // expect warning: ordering.law
      return getCents() < other.getCents() ? -1 : 1;
    }
  }

  static final Comparator<Account> BROKEN =
      (a, b) -> a.getNumber() < b.getNumber() ? -1 : 1; // expect warning: ordering.law

  @SneakyThrows
  @Synchronized
  int pin(Account.Card card) {
    @Cleanup val reader = new java.io.StringReader("");
    Account_NumberedOps.getNumber(new Sum(1)); // expect: concept.unsatisfied
    return card.getPin(); // expect: permission.unguarded
  }

  @Getter(lazy = true)
  private final int lazy = new Account.Card(1, 2).getPin(); // expect: permission.unguarded
}

package depot;

import dev.precept.EqualityComparable;

@EqualityComparable
public record Money(long cents) {
  public static Money zero() {
    return new Money(0);
  }

  public Money add(Money other) {
    return new Money(cents + other.cents);
  }
}

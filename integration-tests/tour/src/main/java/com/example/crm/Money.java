package com.example.crm;

/** Satisfies {@link Addable} without naming it. */
record Money(long cents) {
  public Money add(Money other) {
    return new Money(cents + other.cents);
  }
}

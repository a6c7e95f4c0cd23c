package com.example.crm;

import dev.precept.Axiom;
import dev.precept.Concept;
import dev.precept.Requires;
import dev.precept.Self;

/** Anything with an {@code add} of its own kind. BigInteger and BigDecimal fit as they are. */
@Concept
interface Addable<@Self T> {
  T add(T other);

  @Axiom
  static <@Requires(Addable.class) T> boolean associative(T a, T b, T c) {
    return AddableOps.add(AddableOps.add(a, b), c).equals(AddableOps.add(a, AddableOps.add(b, c)));
  }
}

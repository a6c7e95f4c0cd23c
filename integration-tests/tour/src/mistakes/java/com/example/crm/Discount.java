package com.example.crm;

import java.util.List;

/** Its add takes a percentage, so two discounts cannot be summed. */
record Discount(int percent) {
  public Discount add(int more) {
    return new Discount(percent + more);
  }

  static Discount total(List<Discount> discounts) {
    return ConceptsChapter.sum(discounts); // expect: concept.unsatisfied
  }
}

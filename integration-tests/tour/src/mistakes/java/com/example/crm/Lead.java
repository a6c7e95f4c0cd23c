package com.example.crm;

import dev.precept.WeaklyOrdered;

/** Scores that are close count as the same, which no sort can cope with. */
@WeaklyOrdered
record Lead(String company, double score) implements Comparable<Lead> {
  @Override
  public int compareTo(Lead other) { // expect: ordering.law
    return Math.abs(score - other.score) < 0.5 ? 0 : Double.compare(score, other.score);
  }
}

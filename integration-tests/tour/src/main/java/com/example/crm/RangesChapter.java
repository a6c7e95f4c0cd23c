package com.example.crm;

import dev.precept.range.Pair;
import dev.precept.range.Ranges;
import java.util.Arrays;

/** Sorts and searches columns of figures in place. */
final class RangesChapter {
  private RangesChapter() {}

  static void run() {
    String[] cities = {"Leeds", "Oslo", "Porto", "Bergen"};
    int[] orders = {41, 7, 23, 15};
    Ranges.of(orders).zip(Ranges.of(cities)).sortBy(Pair::first);
    System.out.println("Two arrays, sorted together by the first:");
    System.out.println("  " + Arrays.toString(orders) + " " + Arrays.toString(cities));

    int firstBusy = Ranges.of(orders).lowerBound(20, count -> count);
    System.out.println("The cities with 20 orders or more, busiest first:");
    System.out.println("  " + Ranges.of(cities).drop(firstBusy).reverse().toList());
  }
}

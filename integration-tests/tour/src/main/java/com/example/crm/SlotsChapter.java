package com.example.crm;

/** Keeps an optional {@link Satisfaction} for each customer number. */
final class SlotsChapter {
  private SlotsChapter() {}

  static void run() {
    System.out.println("A million survey answers, given or not, in one byte each:");
    SatisfactionSlots answers = new SatisfactionSlots(1_000_000);
    answers.set(1, new Satisfaction(9));
    System.out.println("  " + answers.get(1));
    System.out.println("  " + answers.get(2));
    try {
      answers.set(2, new Satisfaction(11));
    } catch (IllegalArgumentException refused) {
      System.out.println("  refused: " + refused.getMessage());
    }
  }
}

package com.example.crm;

/** A recursion that would take centuries without its cache. */
final class MemoChapter {
  private MemoChapter() {}

  static void run() {
    Instalments instalments = new InstalmentsMemoizer(new Instalments() {});
    System.out.println("Ways to pay off 90 months, each smaller case worked out once:");
    System.out.println("  " + instalments.plans(90));
  }
}

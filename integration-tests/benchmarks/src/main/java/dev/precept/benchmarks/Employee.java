package dev.precept.benchmarks;

import dev.precept.TotallyOrdered;
import java.util.Random;
import java.util.random.RandomGenerator;

/** What the ordering benchmarks compare. */
@TotallyOrdered("lastName, grade desc, id")
record Employee(String lastName, int grade, long id) {
  private static final int LAST_NAMES = 500;
  private static final int GRADES = 8;

  /** The same employees on every call, with enough ties that each key decides some comparisons. */
  static Employee[] sample(int size) {
    RandomGenerator random = new Random(1);
    String[] lastNames = new String[LAST_NAMES];
    for (int i = 0; i < lastNames.length; i++) {
      int[] letters = random.ints(random.nextInt(4, 11), 'a', 'z' + 1).toArray();
      lastNames[i] = new String(letters, 0, letters.length);
    }
    Employee[] employees = new Employee[size];
    for (int i = 0; i < size; i++) {
      employees[i] =
          new Employee(
              lastNames[random.nextInt(LAST_NAMES)], random.nextInt(GRADES), random.nextLong());
    }
    return employees;
  }
}

package dev.precept.benchmarks;

import com.google.common.collect.ComparisonChain;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Four ways to write the order of {@link Employee}. */
public enum Contender {
  GENERATED,
  HAND_WRITTEN,
  COMPARING_CHAIN,
  GUAVA_CHAIN;

  Comparator<Employee> comparator() {
    return switch (this) {
      case GENERATED -> EmployeeOrdering.INSTANCE;
      case HAND_WRITTEN -> Contender::byHand;
      case COMPARING_CHAIN ->
          Comparator.comparing(Employee::lastName)
              .thenComparing(Comparator.comparingInt(Employee::grade).reversed())
              .thenComparingLong(Employee::id);
      case GUAVA_CHAIN -> Contender::withGuava;
    };
  }

  /**
   * Sorts with other chains, as the rest of an application would. All chains share the JDK's
   * lambdas, so the JIT inlines one fully only while it is the only one in use.
   */
  static void useOtherChains() {
    List<Comparator<Employee>> others =
        List.of(
            Comparator.comparingInt(Employee::grade).thenComparing(Employee::lastName),
            Comparator.comparing(Employee::grade).reversed().thenComparingLong(e -> -e.id()),
            Comparator.comparingInt((Employee e) -> e.lastName().length())
                .thenComparing(e -> e.lastName().charAt(0))
                .thenComparingLong(Employee::id));
    Employee[] employees = Employee.sample(2_000);
    for (int i = 0; i < 20; i++) {
      others.forEach(chain -> Arrays.sort(employees.clone(), chain));
    }
  }

  private static int byHand(Employee a, Employee b) {
    int result = a.lastName().compareTo(b.lastName());
    if (result != 0) {
      return result;
    }
    result = Integer.compare(b.grade(), a.grade());
    return result != 0 ? result : Long.compare(a.id(), b.id());
  }

  private static int withGuava(Employee a, Employee b) {
    return ComparisonChain.start()
        .compare(a.lastName(), b.lastName())
        .compare(b.grade(), a.grade())
        .compare(a.id(), b.id())
        .result();
  }
}

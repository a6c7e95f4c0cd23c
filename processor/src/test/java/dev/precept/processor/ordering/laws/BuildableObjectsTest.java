package dev.precept.processor.ordering.laws;

import static dev.precept.processor.testing.Program.assertFindings;

import org.junit.jupiter.api.Test;

/** A counterexample uses only objects that the program can have. */
class BuildableObjectsTest {
  @Test
  void aSingletonHasNoTwin() {
    assertFindings(
        """
        abstract class Deadline implements Comparable<Deadline> {
          private static final class Never extends Deadline {
            static final Never ONLY = new Never();
            public int compareTo(Deadline o) { return o == this ? 0 : 1; }
          }
          static Deadline never() { return Never.ONLY; }
        }
        final class Top implements Comparable<Top> {
          static final Top ONLY;
          static { ONLY = new Top(); }
          private Top() {}
          public int compareTo(Top o) { return o == this ? 0 : 1; }
        }
        """);
  }

  @Test
  void noTwoObjectsShareASerialNumber() {
    assertFindings(
        """
        import java.util.concurrent.atomic.AtomicLong;
        final class Job implements Comparable<Job> {
          private static final AtomicLong ISSUED = new AtomicLong();
          private final long serial = ISSUED.incrementAndGet();
          private final int urgency;
          Job(int urgency) { this.urgency = urgency; }
          public int compareTo(Job o) {
            if (this == o) return 0;
            if (urgency != o.urgency) return Integer.compare(o.urgency, urgency);
            return serial < o.serial ? -1 : 1;
          }
        }
        """);
  }

  @Test
  void aClassOfConstantsIsJudgedByThoseConstants() {
    assertFindings(
        """
        final class Tier implements Comparable<Tier> {
          static final Tier LOW = new Tier(1), HIGH = new Tier(2);
          private final int rank;
          private Tier(int rank) { this.rank = rank; }
          public int compareTo(Tier o) { return rank - o.rank; }
        }
        final class Grade implements Comparable<Grade> {
          static final Grade PASS = new Grade(1), MERIT = new Grade(2);
          private final int rank;
          private Grade(int rank) { this.rank = rank; }
          public int compareTo(Grade o) { return rank > o.rank ? 1 : 0; } // expect warning: ordering.law
        }
        """);
  }

  @Test
  void anOutsideOrderMayAskTheWrapperAroundIt() {
    assertFindings(
        """
        import java.util.concurrent.*;
        record Reminder(Delayed timer) implements Delayed {
          public long getDelay(TimeUnit unit) { return timer.getDelay(unit); }
          public int compareTo(Delayed o) { return timer.compareTo(o); }
        }
        """);
  }

  @Test
  void keysThatAreCastToComparableHaveAnOrder() {
    assertFindings(
        """
        @SuppressWarnings("unchecked")
        record Slot<K>(K key) implements Comparable<Slot<K>> {
          public int compareTo(Slot<K> o) { // expect warning: ordering.law
            return ((Comparable<K>) key).compareTo(o.key) > 0 ? 1 : 0;
          }
        }
        """);
  }
}

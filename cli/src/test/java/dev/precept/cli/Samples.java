package dev.precept.cli;

/** Sources with known faults. */
final class Samples {
  static final String CARD =
      """
      class Card implements Comparable<Card> {
        final int rank;
        Card(int rank) { this.rank = rank; }
        @Override
        public int compareTo(Card other) {
          return rank < other.rank ? -1 : 1;
        }
      }
      """;

  static final String LAWFUL_CARD =
      CARD.replace("rank < other.rank ? -1 : 1", "Integer.compare(rank, other.rank)");

  /** One fault for each way in which an order or an {@code equals} can be written. */
  static final String[] EVERY_KIND = {
    CARD,
    """
    public class Orders {
      static final Comparator<String> CONSTANT = (a, b) -> a.length() < b.length() ? -1 : 1;
      final Comparator<String> field =
          new Comparator<>() {
            @Override
            public int compare(String a, String b) {
              return a.isEmpty() ? -1 : a.compareTo(b);
            }
          };
      static Runnable nested(List<Integer> numbers, int pivot) {
        return () ->
            numbers.sort(
                (a, b) -> {
                  return a == pivot ? -1 : a.compareTo(b);
                });
      }
      private static int roughly(Double a, Double b) {
        return Math.abs(a - b) < 1 ? 0 : Double.compare(a, b);
      }
      static void twice(List<Double> values) {
        values.sort(Orders::roughly);
        values.sort(Orders::roughly);
      }
      static int delegates(List<String> words) {
        words.sort((a, b) -> CONSTANT.compare(b, a));
        return 0;
      }
    }
    """,
    """
    public class Tag {
      private String name = "";
      private final long[] uses;
      public Tag(long... uses) { this.uses = uses; }
      public void setName(String name) { this.name = Objects.requireNonNull(name); }
      @Override
      public boolean equals(Object other) {
        return other instanceof Tag tag && name.equalsIgnoreCase(tag.name);
      }
      @Override
      public int hashCode() {
        return name.hashCode();
      }
      static class Rude {
        int id;
        @Override
        public boolean equals(Object other) {
          return id == ((Rude) other).id;
        }
        @Override
        public int hashCode() { return id; }
      }
    }
    """,
    """
    public interface Job {
      int getWeight();
      Comparator<Job> BY_WEIGHT = (a, b) -> a.getWeight() > b.getWeight() ? 1 : -1;
      abstract class Task implements Comparable<Task> {
        abstract long due();
        @Override
        public int compareTo(Task other) {
          return due() <= other.due() ? -1 : 1;
        }
      }
    }
    """,
    """
    @Concept public interface Sum<@Self T> {
      T plus(T other);
      @Axiom static <@Requires(Sum.class) T> boolean commutes(T a, T b) {
        return SumOps.plus(a, b).equals(SumOps.plus(b, a));
      }
    }
    """,
    """
    @Models(Sum.class)
    public record Debt(int cents) {
      public Debt plus(Debt other) { return new Debt(cents - other.cents); }
    }
    """
  };

  private Samples() {}
}

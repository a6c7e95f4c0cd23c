import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

public class Plain implements Comparable<Plain> {
  static final class Tag {}

  long time;
  double weight;

  static final Comparator<Plain> LAWFUL = (a, b) -> Long.compare(a.time, b.time);

  static final Comparator<Plain> ANONYMOUS =
      new Comparator<Plain>() {
        @Override
        public int compare(Plain a, Plain b) { // expect note: ordering.nan
          return a.weight < b.weight ? -1 : a.weight > b.weight ? 1 : 0;
        }
      };

  Set<Tag> tags = new TreeSet<>(); // expect warning: ordering.not-comparable

  @Override
  public int compareTo(Plain other) { // expect warning: ordering.overflow
    return (int) (time - other.time);
  }

  static void sort(List<String> names) {
    names.sort(Comparator.comparing(String::length).thenComparing(String::compareTo));
    names.sort((a, b) -> a.length() < b.length() ? -1 : 1); // expect warning: ordering.law
  }
}

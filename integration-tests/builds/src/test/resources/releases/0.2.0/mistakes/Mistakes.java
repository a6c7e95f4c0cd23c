import depot.Crate;
import depot.Depot;
import depot.Sized;
import depot.Stock;
import dev.precept.CompactOptional;
import dev.precept.Concept;
import dev.precept.Customization;
import dev.precept.EqualityComparable;
import dev.precept.Guarded;
import dev.precept.Memoized;
import dev.precept.Privileged;
import dev.precept.RequiresPermission;
import dev.precept.TotallyOrdered;
import dev.precept.WeaklyOrdered;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** One mistake a line. The first few break what only the library's class files declare. */
class Mistakes {
  String unguarded(Stock stock) { return stock.find(); }
  int unsatisfied = Sized.total(List.of(1));
  <T> int undeclared(List<T> items) { return Sized.total(items); }
  Set<Crate> dropsTies = new TreeSet<>(depot.CrateByLabel.INSTANCE);
  interface Stricter extends Stock { @RequiresPermission(Depot.DELETE) int count(); }
  @Guarded(catalog = Depot.class) interface Unknown { @RequiresPermission("crate:raed") void read(); }

  @WeaklyOrdered("titel") record Key(String title) {}
  @TotallyOrdered("due") record Strength(long number, int due) {}
  Comparator<String> law = (a, b) -> a.length() < b.length() ? -1 : 1;
  Comparator<Integer> overflow = (a, b) -> a - b;
  Comparator<Double> nan = (a, b) -> a < b ? -1 : a > b ? 1 : 0;
  record City(String name) { static Comparator<City> self = (a, b) -> a.name.compareTo(a.name); }
  Set<City> notComparable = new TreeSet<>();
  @EqualityComparable record Login(String name) { public boolean equals(Object o) { return o instanceof Login that && name.equalsIgnoreCase(that.name); } public int hashCode() { return name.hashCode(); } }
  @EqualityComparable static final class MissingEquals { String code; }
  @RequiresPermission("tool:run") public static void main(String[] arguments) {}
  @Guarded interface Missing { int count(); }
  @Privileged("") void noReason() {}
  interface Sink { <T> void put(T value); }
  interface SortedSink extends Sink { <@WeaklyOrdered T> void put(T value); }
  @Concept interface Labelled { String label(); @Customization static String label(List<?> self) { return ""; } @Customization static String label(Deque<?> self) { return ""; } }
  String ambiguous = Mistakes_LabelledOps.label(new LinkedList<String>());
  @Concept interface Malformed { int size(); @Customization static int length(String self) { return 0; } }
  static class Cache<@EqualityComparable K> {}
  Cache raw;
  @CompactOptional(min = 0, max = 200) record Level(byte value) {}
  interface Refreshing { @Memoized void refresh(); }

  @SuppressWarnings("precept:ordering") Comparator<Integer> suppressed = (a, b) -> a - b;
}

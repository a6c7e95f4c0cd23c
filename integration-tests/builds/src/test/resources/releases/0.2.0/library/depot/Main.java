package depot;

import dev.precept.Privileged;
import dev.precept.access.Acl;
import dev.precept.law.Laws;
import dev.precept.order.Ordering;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Period;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** Prints what the code of each generator does. */
public final class Main {
  public static void main(String[] arguments) {
    orders();
    guards();
    concepts();
    memoizers();
    GradeSlots grades = new GradeSlots(2);
    grades.set(1, new Grade(7));
    show("slots", grades.get(0), grades.get(1), grades.size());
  }

  private static void orders() {
    Crate heavy = new Crate("b", 9);
    Crate light = new Crate("A", 1);
    show("natural", new TreeSet<>(List.of(light, new Crate(null, 9), heavy)), heavy.isLessThan(light));
    show("named", CrateByLabel.INSTANCE.min(heavy, light));
    show("generic", SpanOrdering.<String>instance().less(new Span<>("a", "b"), new Span<>("a", "c")));
    for (Ordering<Parcel> order : List.of(ParcelOrdering.INSTANCE, ParcelSorts.parse("-note,label"))) {
      List<Parcel> parcels = new ArrayList<>(Parcel.many());
      order.sort(parcels);
      show("sorted", order.keys(), parcels.stream().map(Parcel::id).toList());
    }
    show("foreign", PeriodByDays.INSTANCE.max(Period.ofDays(2), Period.ofYears(1)));
  }

  @Privileged("the wrapper checks at run time")
  private static void guards() {
    StockGuard guard = new StockGuard(() -> 3);
    Stock.Shelf shelf =
        new Stock.Shelf(Acl.builder().denyRole("foreman", "*").allowRole("packer", Depot.MOVE).build());
    show("catalog", DepotCatalog.INSTANCE.permissions());
    show("one", Users.attempt(guard::find));
    show("any of", Users.attempt(guard::remove));
    show("on", Users.attempt(() -> guard.fill(shelf)));
    show("unrestricted", Users.attempt(guard::count));
    show("wrapped", Users.attempt(StockGuard.wrap(() -> 3)::find));
  }

  private static void concepts() {
    show("ops", SizedOps.size("abc"), SizedOps.size(List.of(1, 2)), SizedOps.isEmpty(""));
    show("static", SummableOps.add(SummableOps.zero(Money.class), new Money(5)));
    show("customized", SummableOps.add(SummableOps.zero(BigInteger.class), BigInteger.TEN));
    show(
        "adapters",
        SizedOps.adapt(Set.of(1)).size(),
        new Measures_BagAsSized(new Measures.Bag(4)).size(),
        new PeriodAsSized(Period.ofDays(6)).size());
    show("own self", SummableOps.add(SummableOps.zero(DurationAsSummable.class), new DurationAsSummable(Duration.ofHours(1))).adapted());
    Laws.check(SummableOps.laws(), List.of(new Money(1), new Money(2)));
    show("laws", SummableOps.<Money>laws().get(0).name());
  }

  private static void memoizers() {
    AtomicInteger calls = new AtomicInteger();
    Rates counting = (from, to) -> calls.incrementAndGet();
    for (Rates rates :
        List.of(new RatesMemoizer(counting), new RatesMemoizer(counting, size -> new ConcurrentHashMap<>()))) {
      show("keys", rates.rate("a", "b"), rates.rate("a", "b"), rates.rate("a", null));
      show("fingerprints", rates.sum(new int[] {1, 2}), rates.sum(new int[] {1, 2}), rates.sum(new int[] {2, 1}));
      show("recursion", rates.fibonacci(30));
    }
  }

  private static void show(String topic, Object... results) {
    System.out.println(topic + ": " + Arrays.toString(results));
  }
}

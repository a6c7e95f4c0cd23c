package shop;

import depot.Crate;
import depot.Depot;
import depot.Grade;
import depot.GradeSlots;
import depot.Rates;
import depot.Sized;
import depot.Stock;
import depot.Users;
import dev.precept.Concept;
import dev.precept.Guarded;
import dev.precept.Memoized;
import dev.precept.Models;
import dev.precept.TotallyOrdered;
import dev.precept.access.Acl;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** Generates code from what the library's class files say of its types. */
public final class Main {
  @TotallyOrdered
  record Delivery(depot.Measures.Bay bay, Crate crate) {}

  @Guarded(catalog = Depot.class)
  interface Counter extends Stock {}

  interface Prices extends Rates {
    @Memoized
    default int price(Crate crate) {
      return rate("price", crate.label());
    }
  }

  @Concept
  interface Named extends Sized {
    String name();
  }

  @Models(Sized.class)
  record Basket(int size, String name) {}

  public static void main(String[] arguments) {
    var bay = new depot.Measures.Bay(1, "");
    System.out.println(
        Main_DeliveryOrdering.INSTANCE.min(new Delivery(bay, new Crate("a", 1)), new Delivery(bay, new Crate("b", 2))));

    var counter = new Main_CounterGuard(() -> 3);
    var closed = new Stock.Shelf(Acl.builder().denyEveryone("*").build());
    System.out.println(Users.attempt(counter::remove));
    System.out.println(Users.attempt(() -> counter.fill(closed)));
    System.out.println(Users.attempt(new depot.StockGuard(() -> 3)::find));

    AtomicInteger calls = new AtomicInteger();
    Prices prices = new Main_PricesMemoizer((from, to) -> calls.incrementAndGet());
    System.out.println(List.of(prices.price(new Crate("a", 1)), prices.rate("price", "a"), prices.sum(new int[2])));

    Basket basket = new Basket(2, "fruit");
    System.out.println(Main_NamedOps.name(basket) + " " + Main_NamedOps.size(basket));
    System.out.println(Sized.total(List.of(basket)) + " " + new Main_BasketAsSized(basket).isEmpty());
    System.out.println(GradeSlots.unpack(GradeSlots.pack(new Grade(4))));
  }
}

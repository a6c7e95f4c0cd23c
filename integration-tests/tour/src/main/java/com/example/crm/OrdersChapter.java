package com.example.crm;

import dev.precept.access.Access;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Sorts with the two orders that {@link Customer} declares. */
final class OrdersChapter {
  private OrdersChapter() {}

  static void run(CustomersGuard customers) {
    List<Customer> all = Access.callAs(Staff.BOB, customers::all);
    print("In natural order:", all.stream().sorted());
    print("Most recent order first:", all.stream().sorted(CustomerByRecency.INSTANCE));
  }

  private static void print(String heading, Stream<Customer> customers) {
    System.out.println(heading);
    customers.map(OrdersChapter::row).forEachOrdered(System.out::println);
  }

  private static String row(Customer customer) {
    String lastOrder = Objects.toString(customer.lastOrder(), "no order yet");
    return "  %-18s %-8s %s".formatted(customer.name(), customer.city(), lastOrder);
  }
}

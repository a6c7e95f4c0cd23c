package com.example.crm;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** Stands in for a database. Its methods inherit their requirements and check nothing. */
final class SampleCustomers implements Customers {
  private final List<Customer> rows =
      new ArrayList<>(
          List.of(
              new Customer(1, "Northwind Bakery", "Leeds", LocalDate.of(2026, 3, 14)),
              new Customer(2, "Harbour Cycles", "Oslo", null),
              new Customer(3, "Alder Books", "Porto", LocalDate.of(2025, 11, 2)),
              new Customer(4, "Harbour Cycles", "Bergen", LocalDate.of(2026, 9, 30))));

  @Override
  public List<Customer> all() {
    return List.copyOf(rows);
  }

  @Override
  public void delete(long id) {
    rows.removeIf(customer -> customer.id() == id);
  }

  @Override
  public int count() {
    return rows.size();
  }
}

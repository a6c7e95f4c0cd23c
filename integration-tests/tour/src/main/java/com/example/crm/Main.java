package com.example.crm;

/** Runs the chapters. What they print must match {@code expected-output.txt}. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    CustomersGuard customers = new CustomersGuard(new SampleCustomers());
    OrdersChapter.run(customers);
    PermissionsChapter.run(customers);
  }
}

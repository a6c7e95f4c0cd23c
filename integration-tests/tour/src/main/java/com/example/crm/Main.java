package com.example.crm;

import dev.precept.access.Policy;
import java.nio.file.Path;

/** Runs the chapters. What they print must match {@code expected-output.txt}. */
public final class Main {
  private Main() {}

  /** Takes the policy file as its argument. */
  public static void main(String[] args) {
    Staff.AUTHORIZER.replace(Policy.load(Path.of(args[0]), CrmCatalog.INSTANCE));
    CustomersGuard customers = new CustomersGuard(new SampleCustomers());
    OrdersChapter.run(customers);
    PermissionsChapter.run(customers);
    ConceptsChapter.run();
    RangesChapter.run();
    SlotsChapter.run();
    MemoChapter.run();
  }
}

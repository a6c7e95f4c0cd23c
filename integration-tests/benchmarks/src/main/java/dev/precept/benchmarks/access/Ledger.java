package dev.precept.benchmarks.access;

import dev.precept.Guarded;
import dev.precept.On;
import dev.precept.RequiresPermission;
import dev.precept.access.Protected;

/** A service that does next to nothing, so that the check is what is measured. */
@Guarded
final class Ledger {
  static final String READ = "ledger:read";

  @RequiresPermission(READ)
  long balance(long account) {
    return account + 1;
  }

  @RequiresPermission(READ)
  long balanceIn(@On Protected folder, long account) {
    return account + 1;
  }
}

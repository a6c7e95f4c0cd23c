package depot;

import dev.precept.Fingerprint;
import dev.precept.Memoized;
import java.util.Arrays;

public interface Rates {
  @Memoized(maximumSize = 10)
  int rate(String from, String to);

  @Memoized
  default int sum(@Fingerprint int[] values) {
    return rate("sum", Arrays.toString(values)) + values.length;
  }

  @Memoized
  default long fibonacci(int n) {
    return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2);
  }
}

package dev.precept.processor.permission;

import static com.google.common.truth.Truth.assertThat;
import static dev.precept.processor.testing.Program.withLombok;

import dev.precept.processor.testing.Compiled;
import org.junit.jupiter.api.Test;

class LombokTest {
  @Test
  void aGuardHasTheMethodsThatLombokAdds() throws ReflectiveOperationException {
    Compiled compiled =
        withLombok(
                """
                @Guarded @RequiresPermission("pay:read") @lombok.Getter
                class Pay {
                  private int salary;
                  static class Desk { int show(PayGuard pay) { return pay.getSalary(); } }
                }
                """)
            .assertFindings();
    assertThat(compiled.generatedSource("PayGuard")).contains("PAY_READ.require()");
  }

  @Test
  void protectedGettersInLomboksObjectMethodsAreOneError() throws ReflectiveOperationException {
    Compiled compiled =
        withLombok(
                """
                @RequiresPermission("a") @lombok.Data class Pay { int salary; int tax; } // expect: permission.unguarded
                @RequiresPermission("a") @lombok.Data @lombok.ToString(doNotUseGetters = true)
                @lombok.EqualsAndHashCode(doNotUseGetters = true)
                final class Fixed { int salary; }
                """)
            .assertFindings();
    assertThat(compiled.message()).contains("doNotUseGetters");
  }
}

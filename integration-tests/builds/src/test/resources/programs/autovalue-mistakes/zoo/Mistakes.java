package zoo;

import com.google.auto.value.AutoValue;
import dev.precept.*;
import java.util.Comparator;

class Mistakes {
  @WeaklyOrdered("food.gramms") // expect: ordering.key
  record Misspelt(AutoValue_Zoo_Food food) {}

  @AutoValue
  @TotallyOrdered("name") // expect: ordering.strength
  abstract static class LeavesOut {
    abstract String name();

    abstract int legs();
  }

  @AutoValue
  @AutoValue.CopyAnnotations
  @Privileged("AutoValue's equals reads the other salary")
  abstract static class Salary {
    @RequiresPermission("pay:read")
    abstract int cents();
  }

  @Adapt(type = AutoValue_Secret.class, to = Zoo.Named.class) // expect: concept.unsatisfied
  static final class Nameless {}

  static final Comparator<Animal> BROKEN =
      (a, b) -> a.legs() < b.legs() ? -1 : 1; // expect warning: ordering.law

  int calls(AutoValue_Secret secret, Salary salary) {
    secret.reveal(); // expect: permission.unguarded
    return salary.cents(); // expect: permission.unguarded
  }
}

package zoo;

import com.google.auto.value.AutoValue;
import dev.precept.*;
import java.util.List;

/** Names classes that AutoValue has yet to write when Precept first sees them. */
public final class Zoo {
  private Zoo() {}

  @Concept
  public interface Named {
    String name();
  }

  @AutoValue
  @TotallyOrdered("row, seat")
  @TotallyOrdered(name = "ByLabel", value = "label")
  abstract static class Ticket {
    abstract int getRow();

    abstract char getSeat();

    abstract Builder toBuilder();

    String label() {
      return getRow() + "-" + getSeat();
    }

    @AutoValue.Builder
    interface Builder {
      Builder setRow(int row);

      Builder setSeat(char seat);

      Ticket build();
    }
  }

  @AutoValue
  @EqualityComparable
  abstract static class Food {
    public abstract String name();

    abstract int grams();
  }

  @TotallyOrdered("food.name, food.grams")
  @WeaklyOrdered(name = "ByWeight", value = "food.grams")
  record Meal(AutoValue_Zoo_Food food) implements Zoo_MealOrdering.Natural {}

  @WeaklyOrdered(of = AutoValue_Zoo_Food.class, name = "ByName", value = "name")
  @Adapt(type = AutoValue_Zoo_Food.class, to = Named.class)
  static final class Kitchen {}

  @Guarded
  interface Keeper {
    @Memoized
    @Unrestricted
    default List<AutoValue_Zoo_Food> menu(AutoValue_Zoo_Food favourite) {
      return List.of(favourite);
    }
  }

  @Concept
  interface Feeder {
    AutoValue_Zoo_Food food();
  }

  @Models(Feeder.class)
  record Bowl(AutoValue_Zoo_Food food) {}

  @CompactOptional(min = 0, max = 9)
  record Count<T extends AutoValue_Zoo_Food>(int value) {}

  /** AutoValue in turn waits for what Precept writes. */
  @AutoValue
  abstract static class Wing {
    abstract Zoo_KeeperGuard keeper();
  }

  @WeaklyOrdered("wing.keeper.hashCode")
  record Plan(AutoValue_Zoo_Wing wing) {}

  public static void main(String[] arguments) {
    var hay = new AutoValue_Zoo_Food("hay", 5);
    var oats = new AutoValue_Zoo_Food("oats", 1);
    Wing wing = new AutoValue_Zoo_Wing(new Zoo_KeeperGuard(new Zoo_KeeperMemoizer(new Keeper() {})));
    System.out.print(
        List.of(
            Animal.of("ant", 6).isLessThan(Animal.of("ant", 4)),
            new Meal(hay).isLessThan(new Meal(oats)),
            AutoValue_Zoo_FoodByName.INSTANCE.max(hay, oats).name(),
            new AutoValue_Zoo_FoodAsZoo_Named(hay).name(),
            Zoo_NamedOps.name(Animal.of("bee", 6)),
            wing.keeper().menu(hay).get(0).grams(),
            Zoo_FeederOps.food(new Bowl(oats)).grams(),
            new Zoo_CountSlots<>(2).size()));
  }
}

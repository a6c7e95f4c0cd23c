package shop;

import dev.precept.*;
import dev.precept.access.*;
import dev.precept.range.*;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Period;
import java.util.List;

@WeaklyOrdered(of = Path.class, name = "ByDepth", value = "nameCount desc")
@Adapt(type = Period.class, to = Sized.class)
@Adapt(type = StringBuilder.class, to = Sized.class)
public final class Main {
  private Main() {}

  @Customization
  @SuppressWarnings("JavaPeriodGetDays")
  public static int size(Period self) {
    return self.getDays();
  }

  @Models({IndexedRange.class, AutoCloseable.class})
  public record Squares(int size) {
    public int get(int index) {
      return index * index;
    }

    public void close() {}
  }

  @Guarded
  public static final class Till {
    public Till() {}

    @RequiresPermission(Rights.ADMIN)
    public int open() {
      return 1;
    }
  }

  public interface Doubler {
    @Memoized
    default int twice(int n) {
      return 2 * n;
    }
  }

  public static void main(String[] arguments) {
    Item[] items = {new Item(1, "b", LocalDate.EPOCH), new Item(2, "A", LocalDate.EPOCH)};
    Ranges.of(items).sortBy(item -> item);
    Item_SerialSlots slots = new Item_SerialSlots(1);
    slots.set(0, new Item.Serial(7));
    String till;
    try {
      till = "opened " + new Main_TillGuard(new Till()).open();
    } catch (PermissionDeniedException denied) {
      till = "denied";
    }
    System.out.print(
        List.of(
            Ranges.of(items).map(Item::name).toList(),
            new Main_SquaresAsIndexedRange(new Squares(3)).reverse().toList(),
            slots.get(0).orElseThrow().value(),
            SizedOps.size(List.of(1, 2)) + new PeriodAsSized(Period.ofDays(3)).size(),
            new Main_DoublerMemoizer(new Doubler() {}).twice(4),
            till));
  }
}

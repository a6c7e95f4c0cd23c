package shop;

import dev.precept.*;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

@TotallyOrdered("name ignore case, name, due desc nulls last, id")
@WeaklyOrdered(name = "ByName", value = "name.length desc")
public record Item(long id, String name, LocalDate due)
    implements Serializable, ItemOrdering.Natural {

  @TotallyOrdered
  public record Span<T extends Comparable<? super T>>(T from, T to)
      implements Item_SpanOrdering.Natural<T> {}

  @WeaklyOrdered("tags nulls first ignore case, grid, price, stock, ratio, sold, size, lines")
  @SuppressWarnings("ArrayRecordComponent")
  public record Entry(
      List<String> tags,
      int[][] grid,
      Optional<BigDecimal> price,
      OptionalInt stock,
      Double ratio,
      boolean sold,
      Size size,
      List<? extends Item> lines) {}

  @WeaklyOrdered("name desc")
  public enum Size {
    SMALL,
    LARGE
  }

  @CompactOptional(min = 1000, max = 1200)
  @SuppressWarnings("UnusedTypeParameter")
  public record Shelf<T>(int value) implements Serializable {}

  @CompactOptional(min = Integer.MIN_VALUE, max = Integer.MAX_VALUE)
  public record Serial(int value) {}

  @CompactOptional(min = 0, max = 254)
  public record Stock(long value) {}

  @Models({Sized.class, Summable.class})
  public record Count(int size) implements Serializable {
    public static Count zero() {
      return new Count(0);
    }

    public Count add(Count other) {
      return new Count(size + other.size);
    }
  }
}

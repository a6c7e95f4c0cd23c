package shop;

import dev.precept.*;
import java.time.LocalDate;
import java.util.*;
import lib.Stock;
import org.jspecify.annotations.*;

public class Orders {
  @TotallyOrdered
  public record Pair<A extends Comparable<? super A>, B extends Enum<B>>(A a, List<B> b)
      implements Orders_PairOrdering.Natural<A, B> {}

  @TotallyOrdered(name = "Only", value = "value")
  record Box<T extends Object & Comparable<T>>(T value) implements Orders_BoxOnly.Natural<T> {}

  @WeaklyOrdered("pair, box, sku, tag desc, tag.marks, due nulls first, note ignore case")
  @WeaklyOrdered(name = "ByLength", value = "note using lib.Stock.Names.BY_LENGTH")
  @NullMarked
  record Line(
      Pair<String, Thread.State> pair,
      Box<Integer> box,
      Stock.Sku sku,
      Stock.Tag tag,
      @Nullable LocalDate due,
      @Deprecated String note) {}

  @WeaklyOrdered("value nulls last, all")
  record Maybe<T extends Comparable<T>>(@Nullable T value, List<? extends @NonNull T> all) {}

  @WeaklyOrdered("area, key.length")
  sealed interface Shape extends Keyed<String> permits Square {
    double area();
  }

  record Square(double area, String key) implements Shape {}

  interface Keyed<K> {
    K key();
  }

  @WeaklyOrdered(of = Map.Entry.class, name = "ByHash", value = "hashCode")
  static class Outer<T extends Comparable<T>> {
    @WeaklyOrdered("rank, count")
    class Inner {
      T rank;
      OptionalInt count;
    }
  }

  @CompactOptional(min = -1, max = 300)
  public record Floor(@Deprecated short number) {}

  @CompactOptional(min = 'a', max = 'z')
  record Letter(char value) {
    Letter {}
  }
}

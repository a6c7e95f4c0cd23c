package lib;

import dev.precept.*;
import java.io.IOException;
import java.util.*;
import org.jspecify.annotations.Nullable;

/** What the other fixtures read from class files. */
public final class Stock {
  private Stock() {}

  @RequiresPermission("stock:audit")
  public @interface Audited {}

  public interface Store<K, V> {
    @RequiresPermission("stock:read")
    V get(K key) throws IOException;

    @Audited
    <E extends Exception> void each(Map<? super K, ? extends V[]> into, int... at) throws E;

    @Unrestricted
    @Deprecated(forRemoval = true)
    Map.Entry<K, V> first();
  }

  @Concept
  public interface Addable<@Self T> {
    T add(T other);
  }

  @Concept
  public interface Sized {
    int size();

    @Customization
    static int size(CharSequence self) {
      return self.length();
    }
  }

  public static class Shelf<@Requires(Sized.class) T> {}

  @TotallyOrdered
  public record Sku(String maker, int number) implements Stock_SkuOrdering.Natural {}

  @WeaklyOrdered("label nulls last")
  public record Tag(@Nullable String label, long... marks) {}

  public static class Names {
    public static final String READ = "stock:read";
    public static final String AUDIT = "stock:audit";
    public static final Comparator<CharSequence> BY_LENGTH =
        Comparator.comparingInt(CharSequence::length);
  }
}

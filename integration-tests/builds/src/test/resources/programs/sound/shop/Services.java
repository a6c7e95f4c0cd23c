package shop;

import dev.precept.*;
import dev.precept.access.Protected;
import java.io.*;
import java.util.*;
import lib.Stock;
import org.jspecify.annotations.*;

@NullMarked
public class Services {
  @PermissionCatalog
  public static class Names extends Stock.Names {
    public static final String WRITE = "stock:" + "write";
  }

  interface Loose {
    @Unrestricted
    Object next() throws IOException, InterruptedException;

    @Unrestricted
    void take(List<String> items);
  }

  interface Tight {
    @Unrestricted
    CharSequence next() throws FileNotFoundException;

    @Unrestricted
    @SuppressWarnings("rawtypes")
    void take(List items);
  }

  @Guarded(catalog = Names.class)
  interface Depot<@Requires(Stock.Sized.class) V extends @Nullable Object>
      extends Stock.Store<String, V>, Loose, Tight {
    @RequiresPermission(Names.WRITE)
    <N extends Number & Comparable<N>> @Nullable V put(
        @On Protected owner, @Nullable N number, @Nullable String @Nullable ... notes)
        throws IOException;

    @RequiresPermission(anyOf = {Names.READ, Names.AUDIT})
    Map.@Nullable Entry<String, List<? extends @Nullable V>> find(int @Nullable [][] grid);

    @Unrestricted
    Stock.Shelf<@Nullable V> shelf();
  }

  interface Linked<T> {
    @Unrestricted
    T link();
  }

  /** Names its own guard, which does not exist while the guard is written. */
  @Guarded
  interface Chain extends Linked<Services_ChainGuard> {
    @RequiresPermission("chain")
    Map<String, List<? extends Services_ChainGuard>> others(Services_ChainGuard[] known);
  }

  @Guarded
  public static class Till<T> {
    @Stock.Audited
    public @Nullable T open(@Nullable T with) {
      return with;
    }
  }

  @Guarded
  record Slip(@Stock.Audited long sum, @Unrestricted String... lines) {}

  interface Prices<@EqualityComparable K, V> extends Stock.Store<K, V>, Loose, Tight {
    @Memoized(maximumSize = 8)
    @Nullable V quote(@Nullable K key, Stock.Sku sku, @Fingerprint byte[] photo) throws IOException;

    @Memoized
    default List<Services_ChainGuard> none() {
      return List.of();
    }
  }
}

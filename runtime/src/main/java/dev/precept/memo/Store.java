package dev.precept.memo;

import dev.precept.memo.Memo.Hit;
import org.jspecify.annotations.Nullable;

/** Where a {@link Memo} keeps its results. */
interface Store {
  @Nullable Hit get(Object key);

  /** Keeps the result unless the key has one, and returns whichever is kept. */
  Hit keep(Object key, @Nullable Object result);
}

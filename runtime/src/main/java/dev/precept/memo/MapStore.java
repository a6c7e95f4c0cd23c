package dev.precept.memo;

import dev.precept.memo.Memo.Hit;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;

/**
 * Results in a user's map. A factory may hand one map to several methods, so each result names its
 * store, and another's counts as a miss.
 */
@SuppressWarnings("ReferenceEquality")
final class MapStore implements Store {
  private final ConcurrentMap<Object, Object> map;

  MapStore(ConcurrentMap<Object, Object> map) {
    this.map = map;
  }

  @Override
  public @Nullable Hit get(Object key) {
    return map.get(key) instanceof Hit hit && hit.owner == this ? hit : null;
  }

  @Override
  public Hit keep(Object key, @Nullable Object result) {
    Hit fresh = new Hit(this, result);
    Object earlier = map.putIfAbsent(key, fresh);
    if (earlier instanceof Hit hit && hit.owner == this) {
      return hit;
    }
    if (earlier != null) {
      map.replace(key, earlier, fresh);
    }
    return fresh;
  }
}

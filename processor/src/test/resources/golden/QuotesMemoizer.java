package crm;

import dev.precept.EqualityComparable;
import dev.precept.Generated;
import dev.precept.memo.Digest;
import dev.precept.memo.Memo;
import java.io.IOException;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A {@code Quotes} that keeps the results of its memoized methods.
 */
@SuppressWarnings("all")
@Generated
public final class QuotesMemoizer<@EqualityComparable K> implements Quotes<K> {
  private final Quotes<K> delegate;

  private final Memo findResults;

  private final Memo priceResults;

  private final Memo stepsResults;

  private final boolean stepsIsInherited;

  /**
   * Keeps each method's results in a bounded cache.
   */
  public QuotesMemoizer(Quotes<K> delegate) {
    this.delegate = Memo.checkDelegate(delegate);
    this.findResults = new Memo(1000);
    this.priceResults = new Memo(50);
    this.stepsResults = new Memo(1000);
    this.stepsIsInherited = Memo.inherits(delegate, Quotes.class, "steps", int.class);
  }

  /**
   * Keeps each method's results in the map that {@code caches} makes for its maximum size.
   */
  public QuotesMemoizer(Quotes<K> delegate,
      IntFunction<? extends ConcurrentMap<Object, Object>> caches) {
    this.delegate = Memo.checkDelegate(delegate);
    this.findResults = new Memo(1000, caches);
    this.priceResults = new Memo(50, caches);
    this.stepsResults = new Memo(1000, caches);
    this.stepsIsInherited = Memo.inherits(delegate, Quotes.class, "steps", int.class);
  }

  @Override
  public <T> void export(Function<? super String, T> format, String... columns) {
    this.delegate.<T>export(format, columns);
  }

  @Override
  public @Nullable String find(K key) throws IOException {
    Object key_ = key;
    Memo.Hit hit = this.findResults.get(key_);
    if (hit != null) {
      return hit.value();
    }
    return this.findResults.put(key_, this.delegate.find(key));
  }

  @Override
  public double price(K item, int count, byte[] terms) {
    Object key = Memo.pair(Memo.pair(item, count), Digest.of(terms));
    Memo.Hit hit = this.priceResults.get(key);
    if (hit != null) {
      return hit.value();
    }
    return this.priceResults.put(key, this.delegate.price(item, count, terms));
  }

  @Override
  public long steps(int n) {
    Object key = n;
    Memo.Hit hit = this.stepsResults.get(key);
    if (hit != null) {
      return hit.value();
    }
    return this.stepsResults.put(key, this.stepsIsInherited ? Quotes.super.steps(n)
        : this.delegate.steps(n));
  }
}

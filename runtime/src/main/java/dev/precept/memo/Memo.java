package dev.precept.memo;

import dev.precept.access.GuardWrapper;
import java.util.Objects;
import java.util.concurrent.ConcurrentMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The results of one method of one memoizer. Only generated code calls this class.
 *
 * <p>A memoizer computes between {@link #get} and {@link #put}, where no lock is held. So a method
 * may call itself, and what it throws passes through untouched.
 */
public final class Memo {
  private static final Object NULL_KEY = new Object();

  private final Store store;

  /** Keeps up to {@code maximumSize} results in the built-in cache. */
  public Memo(int maximumSize) {
    this.store = new ClockStore(maximumSize);
  }

  /** Keeps the results in the map that {@code caches} makes for {@code maximumSize}. */
  public Memo(int maximumSize, IntFunction<? extends ConcurrentMap<Object, Object>> caches) {
    ConcurrentMap<Object, Object> map = Objects.requireNonNull(caches, "caches").apply(maximumSize);
    this.store = new MapStore(Objects.requireNonNull(map, "the cache factory returned null"));
  }

  /** Returns the delegate, unless it is null or a guard, whose checks a hit would skip. */
  public static <T> T checkDelegate(T delegate) {
    if (Objects.requireNonNull(delegate, "delegate") instanceof GuardWrapper) {
      throw new IllegalArgumentException(
          "the delegate is a guard, whose checks a cache hit would skip;"
              + " give the memoizer to the guard instead of the guard to the memoizer");
    }
    return delegate;
  }

  /** Whether the delegate inherits that method of {@code type} without overriding it. */
  public static boolean inherits(
      Object delegate, Class<?> type, String name, Class<?>... parameters) {
    try {
      return delegate
          .getClass()
          .getMethod(name, parameters)
          .equals(type.getMethod(name, parameters));
    } catch (NoSuchMethodException | LinkageError hiddenFromReflection) {
      // Calling the delegate gives the right result either way.
      return false;
    }
  }

  /** One key for two arguments. Pairs nest for more. */
  public static Object pair(@Nullable Object first, @Nullable Object second) {
    return new PairKey(first, second);
  }

  /** The result kept under the key, or null if there is none. */
  public @Nullable Hit get(@Nullable Object key) {
    return store.get(key == null ? NULL_KEY : key);
  }

  /** Keeps the result and returns it, or returns the one that a concurrent call kept first. */
  public <R extends @Nullable Object> R put(@Nullable Object key, R result) {
    return store.keep(key == null ? NULL_KEY : key, result).<R>value();
  }

  /** A result that is kept, which may be null. */
  public static final class Hit {
    final Store owner;
    private final @Nullable Object value;

    /** A hint for eviction, so a race on it is harmless. */
    boolean used;

    Hit(Store owner, @Nullable Object value) {
      this.owner = owner;
      this.value = value;
    }

    /** The result, as the return type of the method that computed it. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"})
    public <R extends @Nullable Object> R value() {
      return (R) value;
    }
  }
}

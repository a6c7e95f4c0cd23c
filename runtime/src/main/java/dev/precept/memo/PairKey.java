package dev.precept.memo;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Two arguments as one key. */
final class PairKey {
  // With the usual 31, a grid of small numbers would share few hash codes.
  private static final int SPREAD = 0x9E3779B9;

  private final @Nullable Object first;
  private final @Nullable Object second;

  PairKey(@Nullable Object first, @Nullable Object second) {
    this.first = first;
    this.second = second;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PairKey that
        && Objects.equals(first, that.first)
        && Objects.equals(second, that.second);
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(first) * SPREAD + Objects.hashCode(second);
  }
}

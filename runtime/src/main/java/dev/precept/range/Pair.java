package dev.precept.range;

import org.jspecify.annotations.Nullable;

/** Two elements that {@link Range#zip} or {@link Range#enumerate} found side by side. */
public record Pair<A extends @Nullable Object, B extends @Nullable Object>(A first, B second) {}

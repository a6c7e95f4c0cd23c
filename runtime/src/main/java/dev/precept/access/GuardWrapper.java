package dev.precept.access;

/**
 * Marks what a guard's {@code wrap} returns, so that a memoizer can refuse to stand in front of it.
 * Only generated code implements this.
 */
public interface GuardWrapper {}

package dev.precept.benchmarks.compact;

import dev.precept.CompactOptional;

@CompactOptional(min = 0, max = 10)
record Rating(int value) {}

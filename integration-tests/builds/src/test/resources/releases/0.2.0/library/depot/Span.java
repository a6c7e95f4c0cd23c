package depot;

import dev.precept.TotallyOrdered;

@TotallyOrdered
public record Span<T extends Comparable<? super T>>(T from, T to) {}

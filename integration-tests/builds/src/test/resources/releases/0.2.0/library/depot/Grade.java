package depot;

import dev.precept.CompactOptional;

@CompactOptional(min = 0, max = 10)
public record Grade(int value) {}

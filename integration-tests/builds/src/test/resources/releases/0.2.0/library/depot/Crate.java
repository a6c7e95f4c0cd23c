package depot;

import dev.precept.TotallyOrdered;
import dev.precept.WeaklyOrdered;

@TotallyOrdered("weight desc, label nulls last")
@WeaklyOrdered(name = "ByLabel", value = "label nulls first ignore case")
public record Crate(String label, int weight) implements CrateOrdering.Natural {}

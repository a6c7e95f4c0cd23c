package com.example.crm;

import dev.precept.TotallyOrdered;
import dev.precept.WeaklyOrdered;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A customer, who has no last order until the first is placed. */
@TotallyOrdered("name, city, lastOrder nulls first, id")
@WeaklyOrdered(name = "ByRecency", value = "lastOrder desc nulls last, name ignore case")
record Customer(long id, String name, String city, @Nullable LocalDate lastOrder)
    implements CustomerOrdering.Natural {}

package com.example.crm;

import dev.precept.TotallyOrdered;
import java.time.LocalDate;

/** Two invoices that fall due on one day would tie, and a TreeSet would lose one of them. */
@TotallyOrdered("due") // expect: ordering.strength
record Invoice(long number, LocalDate due) {}

package com.example.crm;

import dev.precept.CompactOptional;

/** A byte ends at 127, so 200 seats would be read as -56. */
@CompactOptional(min = 1, max = 200) // expect: compact.definition
record Seats(byte count) {}

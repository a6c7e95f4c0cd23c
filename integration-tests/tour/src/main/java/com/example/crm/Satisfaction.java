package com.example.crm;

import dev.precept.CompactOptional;

/** A customer's answer to the survey, which most never give. */
@CompactOptional(min = 0, max = 10)
record Satisfaction(int score) {}

package com.example.crm;

import dev.precept.Memoized;

/** Payment plans. */
interface Instalments {
  /** In how many ways a debt can be paid off, one or two months at a time. */
  @Memoized
  default long plans(int months) {
    return months < 2 ? 1 : plans(months - 1) + plans(months - 2);
  }
}

package com.example.crm;

/** Two arrays of the same bytes are not equal, so no note would ever be found again. */
interface Scans {
  Notes<byte[]> byChecksum(); // expect: concept.unsatisfied
}

package com.example.crm;

import dev.precept.Memoized;

/** An array equals only itself, so the same photo would be scaled again on every upload. */
interface Thumbnails {
  @Memoized
  byte[] of(byte[] photo); // expect: concept.unsatisfied
}

package com.example.crm;

import dev.precept.Concept;
import dev.precept.Customization;

/** Collections and maps have the method, and strings and arrays are given it here. */
@Concept
interface Sized {
  int size();

  @Customization
  static int size(CharSequence self) {
    return self.length();
  }

  @Customization
  static int size(Object[] self) {
    return self.length;
  }
}

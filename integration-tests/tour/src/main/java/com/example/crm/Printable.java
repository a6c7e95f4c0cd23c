package com.example.crm;

import dev.precept.Concept;
import dev.precept.Customization;
import java.math.BigDecimal;

/** How a value reads in a report. The customization with the closest receiver wins. */
@Concept
interface Printable {
  String print();

  @Customization
  static String print(Object self) {
    return self.toString();
  }

  @Customization
  static String print(BigDecimal self) {
    return self.toPlainString();
  }

  @Customization
  static String print(Money self) {
    return "$" + print(BigDecimal.valueOf(self.cents(), 2));
  }
}

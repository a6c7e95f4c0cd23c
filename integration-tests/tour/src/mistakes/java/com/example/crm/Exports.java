package com.example.crm;

import dev.precept.Guarded;
import dev.precept.RequiresPermission;

/** One permission is misspelt, and a method added later was given none. */
@Guarded(catalog = Crm.class)
interface Exports {
  @RequiresPermission("customer:raed") // expect: permission.unknown
  String asCsv();

  String asJson(); // expect: permission.missing
}

package com.example.crm;

import dev.precept.RequiresPermission;

/** Asks for more than Customers does, so a caller who holds a Customers would never be asked. */
interface Archive extends Customers {
  @Override
  @RequiresPermission(Crm.READ)
  int count(); // expect: permission.override
}

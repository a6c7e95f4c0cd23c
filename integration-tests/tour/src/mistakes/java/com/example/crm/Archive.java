package com.example.crm;

import dev.precept.RequiresPermission;

/** Asks for more than Customers does, so a call through Customers would skip the check. */
interface Archive extends Customers {
  @Override
  @RequiresPermission(Crm.READ)
  int count(); // expect: permission.override
}

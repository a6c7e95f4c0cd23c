package com.example.slices;

import dev.precept.Guarded;
import dev.precept.RequiresPermission;
import org.springframework.stereotype.Service;

@Service
@Guarded
class Stock {
  @RequiresPermission("pet:read")
  String list() {
    return "real";
  }
}

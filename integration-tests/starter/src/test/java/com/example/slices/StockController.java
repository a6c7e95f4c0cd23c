package com.example.slices;

import dev.precept.RequiresPermission;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
class StockController {
  private final Stock stock;
  private final StockGuard guard;

  StockController(Stock stock, StockGuard guard) {
    this.stock = stock;
    this.guard = guard;
  }

  @GetMapping("/stock")
  @RequiresPermission("pet:read")
  String list() {
    return stock.list();
  }

  @GetMapping("/guarded")
  String guarded() {
    return guard.list();
  }
}

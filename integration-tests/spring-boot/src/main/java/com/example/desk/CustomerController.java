package com.example.desk;

import dev.precept.RequiresPermission;
import dev.precept.Unrestricted;
import java.util.List;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@RestController
class CustomerController {
  private final Customers customers;

  CustomerController(Customers customers) {
    this.customers = customers;
  }

  @GetMapping(path = "/customers/{id}", produces = "text/plain")
  @RequiresPermission(Desk.READ) // The starter checks this.
  String name(@PathVariable long id) {
    return customers.name(id); // This needs Desk.READ too, which javac knows is held.
  }

  @DeleteMapping("/customers/{ids}")
  @RequiresPermission(Desk.DELETE)
  void delete(@PathVariable List<Long> ids) {
    customers.delete(ids);
  }

  @GetMapping(path = "/status", produces = "text/plain")
  @Unrestricted
  String status() {
    return "open";
  }
}

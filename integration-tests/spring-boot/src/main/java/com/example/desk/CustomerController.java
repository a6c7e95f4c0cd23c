package com.example.desk;

import java.util.List;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@RestController
class CustomerController {
  private final CustomersGuard customers;

  CustomerController(CustomersGuard customers) {
    this.customers = customers;
  }

  @GetMapping(path = "/customers/{id}", produces = "text/plain")
  String name(@PathVariable long id) {
    return customers.name(id);
  }

  @DeleteMapping("/customers/{ids}")
  void delete(@PathVariable List<Long> ids) {
    customers.delete(ids);
  }
}

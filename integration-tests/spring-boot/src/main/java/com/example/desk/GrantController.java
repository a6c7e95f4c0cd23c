package com.example.desk;

import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
class GrantController {
  private static final String OF_ROLE = "/roles/{role}/{permission}";

  private final GrantsGuard grants;

  GrantController(GrantsGuard grants) {
    this.grants = grants;
  }

  @PutMapping(OF_ROLE)
  void grantToRole(@PathVariable String role, @PathVariable String permission) {
    grants.grantToRole(role, permission);
  }

  @DeleteMapping(OF_ROLE)
  void revokeFromRole(@PathVariable String role, @PathVariable String permission) {
    grants.revokeFromRole(role, permission);
  }
}

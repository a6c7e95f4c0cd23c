package com.example.rows;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

@Entity
class Owner {
  @Id long id;
  // With no getter, so the mix-in has to look behind a proxy.
  String username;
}

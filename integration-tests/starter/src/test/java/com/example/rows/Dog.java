package com.example.rows;

import dev.precept.ResourceRole;
import jakarta.persistence.Entity;

@Entity
@ResourceRole(role = "sitter", path = "walker")
class Dog extends Pet implements DogResource {
  String walker;
}

package com.example.desk;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** A person who reports tickets. */
@Entity
class Contact {
  @Id private long id;
  private String username = "";

  String getUsername() {
    return username;
  }
}

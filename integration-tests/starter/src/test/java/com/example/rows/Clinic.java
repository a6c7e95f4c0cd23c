package com.example.rows;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

@Entity
class Clinic {
  @Id private long id;

  protected Clinic() {}

  Clinic(long id) {
    this.id = id;
  }

  long getId() {
    return id;
  }
}

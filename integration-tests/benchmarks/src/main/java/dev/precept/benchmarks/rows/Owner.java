package dev.precept.benchmarks.rows;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** Whom a pet belongs to. */
@Entity
public class Owner {
  @Id private long id;

  @Column(unique = true)
  private String username = "";

  public String getUsername() {
    return username;
  }
}

package com.example.rows;

import dev.precept.ResourceRole;
import dev.precept.Sortable;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

@Entity
@ResourceRole(role = "keeper", path = "owner.username")
@ResourceRole(role = "staff", path = "clinic.id", claim = "clinic")
@ResourceRole(role = "sitter", path = "sitters.username")
@ResourceRole(role = "sitter", path = "sharedWith")
@ResourceRole(role = "staff", path = "home.region", claim = "region")
@Sortable(keys = "owner.username ignore case", tieBreak = "id desc")
class Pet implements PetResource {
  enum Region {
    NORTH,
    SOUTH
  }

  @Embeddable
  record Home(@Enumerated(EnumType.STRING) Region region) {}

  @Id long id;

  @ManyToOne(fetch = FetchType.LAZY)
  Owner owner;

  @ManyToOne(fetch = FetchType.LAZY)
  Clinic clinic;

  @ManyToMany Set<Owner> sitters = new HashSet<>();
  @ElementCollection List<String> sharedWith = new ArrayList<>();
  @Embedded Home home;

  public long getId() {
    return id;
  }
}

package dev.precept.benchmarks.rows;

import dev.precept.ResourceRole;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import org.jspecify.annotations.Nullable;

/** A row that only its owner may see. */
@Entity
@ResourceRole(role = "keeper", path = "owner.username")
public class Pet implements PetResource {
  @Id private long id;

  @ManyToOne(fetch = FetchType.LAZY)
  private @Nullable Owner owner;

  public long getId() {
    return id;
  }

  public @Nullable Owner getOwner() {
    return owner;
  }
}

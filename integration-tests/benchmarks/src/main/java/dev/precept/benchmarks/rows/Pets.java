package dev.precept.benchmarks.rows;

import java.util.List;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.JpaSpecificationExecutor;
import org.springframework.data.jpa.repository.Query;
import org.springframework.security.access.prepost.PostFilter;

/** Both ways to find a user's pets. */
public interface Pets extends JpaRepository<Pet, Long>, JpaSpecificationExecutor<Pet> {
  /** Fetches the owners too, so that the filter runs no query of its own. */
  @Query("select p from Pet p join fetch p.owner order by p.id")
  @PostFilter("filterObject.owner.username == authentication.name")
  List<Pet> findOwn();
}

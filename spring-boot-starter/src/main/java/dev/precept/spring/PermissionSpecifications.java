package dev.precept.spring;

import dev.precept.access.Access;
import dev.precept.access.Decision;
import dev.precept.access.Subject;
import jakarta.persistence.criteria.CommonAbstractCriteria;
import jakarta.persistence.criteria.Predicate;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.springframework.data.jpa.domain.Specification;

/** Lets the database choose the rows that the current subject may see. It needs Spring Data JPA. */
public final class PermissionSpecifications {
  private PermissionSpecifications() {}

  /**
   * The rows for which {@code Access.has(permission, row)} is true: all of them if the subject has
   * the permission in general, else those on which a {@link dev.precept.ResourceRole} grants it.
   * With no subject there are none.
   *
   * <p>The subject and the policy are read each time that a query runs, so the result may be kept
   * and shared. It adds no duplicate rows. Audit listeners do not hear of it.
   *
   * @throws IllegalArgumentException if the type has ACLs or hand-written roles, which no query can
   *     follow. The query throws it if a subclass has them, or if JPA does not map a role's path.
   */
  public static <T> Specification<T> permitted(String permission, Class<T> type) {
    Objects.requireNonNull(permission, "permission");
    MappedRole.requireQueryable(type);
    return (root, query, criteria) -> {
      // These are read first, so that a bad path fails for every user alike.
      List<MappedRole> roles = MappedRole.allOf(root.getModel());
      Decision general = Access.explain(permission);
      Subject subject = general.subject().orElse(null);
      if (general.allowed() || subject == null) {
        return general.allowed() ? criteria.conjunction() : criteria.disjunction();
      }
      Set<String> granting = subject.resourceRolesGranting(permission);
      // Spring Data gives a delete no query to hang a subquery on.
      CommonAbstractCriteria parent = query != null ? query : criteria.createQuery();
      return criteria.or(
          roles.stream()
              .filter(role -> granting.contains(role.name()))
              .flatMap(role -> role.rowsOf(subject, parent).stream())
              .map(root::in)
              .toArray(Predicate[]::new));
    };
  }
}

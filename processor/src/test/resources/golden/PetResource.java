import dev.precept.Generated;
import dev.precept.access.Securable;
import dev.precept.access.Subject;
import java.util.Set;

/**
 * Says who has a role on a {@code Pet}. No other type may implement it.
 */
@SuppressWarnings("all")
@Generated
interface PetResource extends Securable {
  @Override
  default boolean confersRole(String role, Subject subject) {
    var resource = (Pet) this;
    return (role.equals("keeper") && matchesOwnersUsername(resource, Set.of(subject.name())))
        || (role.equals("staff") && matchesClinicId(resource, subject.claims("clinic")));
  }

  private static boolean matchesOwnersUsername(Pet resource, Set<String> wanted) {
    var owners = resource.owners();
    if (owners != null) {
      for (var element : owners) {
        if (element != null) {
          var username = element.username();
          if (username != null) {
            if (wanted.contains(username)) {
              return true;
            }
          }
        }
      }
    }
    return false;
  }

  private static boolean matchesClinicId(Pet resource, Set<String> wanted) {
    var clinic = resource.clinic();
    if (clinic != null) {
      var id = clinic.id();
      if (wanted.contains(String.valueOf(id))) {
        return true;
      }
    }
    return false;
  }
}

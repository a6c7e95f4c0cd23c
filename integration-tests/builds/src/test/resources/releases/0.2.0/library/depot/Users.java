package depot;

import dev.precept.access.Access;
import dev.precept.access.Authorizer;
import dev.precept.access.PermissionDeniedException;
import dev.precept.access.Policy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

public final class Users {
  private static final Authorizer AUTHORIZER =
      new Authorizer(
          Policy.builder(DepotCatalog.INSTANCE)
              .role("packer", Depot.READ)
              .role("foreman", "crate:*")
              .role("visitor")
              .build());

  /** What the action gives, or lacks, for each role. */
  public static List<String> attempt(Supplier<Object> action) {
    List<String> outcomes = new ArrayList<>();
    for (String role : List.of("visitor", "packer", "foreman")) {
      try {
        outcomes.add("" + Access.callAs(AUTHORIZER.subject(role).roles(role).signIn(), action));
      } catch (PermissionDeniedException denial) {
        outcomes.add("lacks " + denial.permissions());
      }
    }
    return outcomes;
  }
}

package depot;

import dev.precept.access.Access;
import dev.precept.access.Authorizer;
import dev.precept.access.Policy;
import dev.precept.access.Subject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Prints what each policy file in a folder grants to each of some roles and claims. */
public final class Grants {
  private static final List<String> ROLES =
      List.of("packer", "Shift Foreman", "guest", "root", "a=b, \"c\"", "C++", "A-", "/admins", "org:admin");
  private static final List<List<String>> CLAIMS =
      List.of(List.of("age", "18+"), List.of("scope", "files:read"), List.of("https://example.com/tier", "gold"));
  private static final List<String> PERMISSIONS =
      List.of("crate", "crate:read", "crate:move", "crate:delete", "report:q1", "caf\u00e9:open", "doc#edit", "two words");

  public static void main(String[] arguments) throws IOException {
    try (Stream<Path> files = Files.list(Path.of(arguments[0]))) {
      for (Path file : files.sorted().toList()) {
        Authorizer users = new Authorizer(Policy.load(file));
        System.out.println(file.getFileName());
        for (String role : ROLES) {
          show(role, users.subject("ann").roles(role).signIn());
        }
        for (List<String> claim : CLAIMS) {
          show(claim, users.subject("ann").claim(claim.get(0), claim.get(1)).signIn());
        }
      }
    }
  }

  private static void show(Object who, Subject subject) {
    List<String> granted = Access.callAs(subject, () -> PERMISSIONS.stream().filter(Access::has).toList());
    if (!granted.isEmpty()) {
      System.out.println("  " + who + ": " + granted);
    }
  }
}

package dev.precept.processor.resource;

import static com.google.common.truth.Truth.assertThat;

import dev.precept.processor.testing.Compiled;
import dev.precept.processor.testing.Edited;
import dev.precept.processor.testing.Program;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResourceRoleTest {
  private static final String ASK =
      """
      class Ask {
        static final Authorizer AUTHORIZER = new Authorizer(
            Policy.builder().resourceRole("keeper", "a").resourceRole("staff", "a").build());
        static Subject named(String name) { return AUTHORIZER.subject(name).signIn(); }
        static Subject of(String value) { return AUTHORIZER.subject("x").claim("clinic", "other").claim("clinic", value).signIn(); }
        static boolean may(Subject subject, Securable resource) { return Access.callAs(subject, () -> Access.has("a", resource)); }
      }
      """;

  private static Object run(String types, String results) {
    return Program.of(
            ASK
                + types
                + "class Main extends Ask { static Object run() { return List.of("
                + results
                + "); } }")
        .withOptions("-Xlint:all,-auxiliaryclass,-processing")
        .assertFindings()
        .call("Main", "run");
  }

  @Test
  void theMixInReadsAsIfWrittenByHand() throws IOException {
    Program.assertFindings(
            """
            record Owner(String username) {}
            record Clinic(long id) {}
            @ResourceRole(role = "keeper", path = "owners.username")
            @ResourceRole(role = "staff", path = "clinic.id", claim = "clinic")
            record Pet(List<Owner> owners, Clinic clinic) implements PetResource {}
            """)
        .assertMatchesGolden("PetResource");
  }

  @Test
  void aPathGoesThroughCollectionsArraysAndOptionalsAndNullMatchesNothing() {
    assertThat(
            run(
                """
                record Owner(Optional<String[]> names) {}
                @ResourceRole(role = "keeper", path = " owners . names ")
                record Pet(Collection<? extends Owner> owners) implements PetResource {
                  static Pet of(String... names) {
                    return new Pet(Arrays.asList(null, new Owner(null), new Owner(Optional.empty()), new Owner(Optional.of(names))));
                  }
                }
                """,
                """
                may(named("ann"), Pet.of(null, "bob", "ann")), may(named("Ann"), Pet.of("ann")),
                may(named("null"), Pet.of((String) null)), may(named("ann"), new Pet(null))
                """))
        .isEqualTo(List.of(true, false, false, false));
  }

  @Test
  void valuesAreComparedAsText() {
    assertThat(
            run(
                """
                enum Site { NORTH { public String toString() { return "n"; } } }
                @ResourceRole(role = "staff", path = "id", claim = "clinic")
                @ResourceRole(role = "staff", path = "site", claim = "clinic")
                record Pet(int id, Site site) implements PetResource {}
                """,
                """
                may(of("7"), new Pet(7, null)), may(of("07"), new Pet(7, null)), may(named("7"), new Pet(7, null)),
                may(of("NORTH"), new Pet(1, Site.NORTH)), may(of("n"), new Pet(1, Site.NORTH))
                """))
        .isEqualTo(List.of(true, false, false, true, false));
  }

  @Test
  void aTypesOwnOwnerAndParentAreNoAccountAndNoTree() {
    assertThat(
            run(
                """
                @ResourceRole(role = "keeper", path = "owner")
                record Pet<T>(String owner, T parent, int role, int resource, int wanted) implements PetResource {}
                """,
                "may(named(\"ann\"), new Pet<>(\"ann\", 1, 0, 0, 0))"))
        .isEqualTo(List.of(true));
  }

  @Test
  void aSubtypeAddsToTheRolesThatItInherits() {
    assertThat(
            run(
                """
                @ResourceRole(role = "keeper", path = "keeper") interface Kept extends KeptResource { String getKeeper(); }
                @ResourceRole(role = "keeper", path = "breeder")
                class Animal implements AnimalResource { String breeder = "bob"; }
                @ResourceRole(role = "keeper", path = "walker")
                class Dog extends Animal implements Kept, DogResource {
                  String walker = "eve";
                  public String getKeeper() { return "ann"; }
                }
                """,
                """
                may(named("ann"), new Dog()), may(named("bob"), new Dog()), may(named("eve"), new Dog()),
                may(named("eve"), new Animal())
                """))
        .isEqualTo(List.of(true, true, true, false));
  }

  @Test
  void onAndGuardsUnderstandIt() {
    Compiled compiled =
        Program.assertFindings(
            ASK
                + """
                @ResourceRole(role = "keeper", path = "owner") record Pet(String owner) implements PetResource {}
                @Guarded class Pets { @RequiresPermission("a") String rename(@On Pet pet) { return "done"; } }
                class Main extends Ask {
                  static String checked(Pet pet) { Access.require("a", pet); return new Pets().rename(pet); }
                  static String as(String name) {
                    try {
                      return Access.callAs(named(name), () -> new PetsGuard(new Pets()).rename(new Pet("ann")));
                    } catch (PermissionDeniedException denied) {
                      return "denied";
                    }
                  }
                  static Object run() { return List.of(as("ann"), as("bob")); }
                }
                """);
    assertThat(compiled.call("Main", "run")).isEqualTo(List.of("done", "denied"));

    Program.assertFindings(
        """
        @ResourceRole(role = "keeper", path = "owner") record Pet(String owner) implements PetResource {}
        class Pets {
          @RequiresPermission("a") void rename(@On Pet pet) {}
          void swap(Pet mine, Pet theirs) { Access.require("a", mine); rename(theirs); } // expect: permission.unguarded
        }
        """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          owner.usernme  | write username
          ownr.username  | write owner
          owner          | go on to a member of it
          weight         | ends in double
          born           | ends in LocalDate
          tags           | ends in Map
          owner.secret   | needs a permission
          owner..name    | is not a path
          ''             | is not a path
          """)
  void aWrongPathIsOneErrorWithAFix(String path, String advice) {
    Compiled compiled =
        Program.assertFindings(
            """
            record Owner(String username, @RequiresPermission("a") String secret) {}
            @ResourceRole(role = "keeper", path = "%s") // expect: permission.definition
            record Pet(Owner owner, double weight, java.time.LocalDate born, Map<String, String> tags) implements PetResource {}
            """
                .formatted(path));

    assertThat(compiled.message()).contains(advice);
  }

  @Test
  void aMissingMixInAndABlankRoleAreErrors() {
    Program.assertFindings(
        """
        @ResourceRole(role = "keeper", path = "owner") // expect: permission.definition
        record Pet(String owner) {}
        @ResourceRole(role = " ", path = "owner") // expect: permission.definition
        record Cat(String owner) implements CatResource {}
        """);
  }

  @Test
  void aRolesNameStaysText() {
    assertThat(
            run(
                "@ResourceRole(role = \"\\\") || true || (\\\"$L\\n*/\" + \"x\", path = \"owner\") record Pet(String owner) implements PetResource {}",
                "may(named(\"ann\"), new Pet(\"ann\"))"))
        .isEqualTo(List.of(false));
  }

  @Test
  void anEditorCorrectsTheMisspeltStep() {
    Edited edited =
        Program.of(
                """
                record Owner(String username) {}
                @ResourceRole(role = "keeper", path = "owner.usernme") record Pet(Owner owner) implements PetResource {}
                """)
            .inEditor();

    assertThat(edited.underlined()).containsExactly("usernme");
  }

  @Test
  void lomboksGettersAreFollowed() throws ReflectiveOperationException {
    Compiled compiled =
        Program.withLombok(
                """
                @lombok.Getter @ResourceRole(role = "keeper", path = "owner")
                class Pet implements PetResource { private String owner; }
                """)
            .assertFindings();

    assertThat(compiled.generatedSource("PetResource")).contains("getOwner()");
  }
}

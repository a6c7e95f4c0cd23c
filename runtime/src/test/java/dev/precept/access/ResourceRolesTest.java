package dev.precept.access;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ResourceRolesTest {
  private static final String POLICY =
      """
      [roles]
      vet = pet:read
      [Resource  Roles]
      sitter = pet:read
      keeper = @sitter,
               pet:write, visit:*
      """;

  private record Pet(String keeper) implements Securable {
    @Override
    public boolean confersRole(String role, Subject subject) {
      return role.equals("keeper") && keeper.equals(subject.name());
    }
  }

  private record Chart(String keeper, String owner, Acl acl) implements Protected {
    @Override
    public boolean confersRole(String role, Subject subject) {
      return new Pet(keeper).confersRole(role, subject);
    }
  }

  private final Authorizer authorizer = new Authorizer(Policy.parse("policy.ini", POLICY));
  private final Subject ann = authorizer.subject("ann").account("north").signIn();

  private static boolean may(Subject subject, String permission, Securable resource) {
    return Access.callAs(subject, () -> Access.has(permission, resource));
  }

  @Test
  void aResourceRoleCountsOnlyOnTheResourceThatConfersIt() {
    assertThat(
            Stream.of("pet:read", "pet:write", "visit:add", "pet:delete")
                .filter(each -> may(ann, each, new Pet("ann")))
                .toList())
        .containsExactly("pet:read", "pet:write", "visit:add");
    assertThat(may(ann, "pet:read", new Pet("bob"))).isFalse();
    assertThat(Access.callAs(ann, () -> Access.has("pet:read"))).isFalse();
    assertThat(ann.resourceRolesGranting("pet:read")).containsExactly("sitter", "keeper");
  }

  @Test
  void noSignInConfersOneButAGeneralGrantStillCounts() {
    Subject bob = authorizer.subject("bob").roles("keeper", "vet").signIn();

    assertThat(may(bob, "pet:write", new Pet("ann"))).isFalse();
    assertThat(may(bob, "pet:read", new Pet("ann"))).isTrue();
  }

  @Test
  void anAclsDenialAnAccountAndALimitStillWin() {
    Acl denying = Acl.builder().denyEveryone("pet:write").build();
    Acl sharing = Acl.builder().allowUser("ann", "*").build();
    Subject token = authorizer.subject("ann").limitedTo("pet:read").signIn();

    assertThat(may(ann, "pet:read", new Chart("ann", "north", denying))).isTrue();
    assertThat(may(ann, "pet:write", new Chart("ann", "north", denying))).isFalse();
    assertThat(may(ann, "pet:read", new Chart("ann", "south", Acl.empty()))).isFalse();
    assertThat(may(ann, "pet:read", new Chart("ann", "south", sharing))).isTrue();
    assertThat(may(token, "pet:write", new Pet("ann"))).isFalse();
    assertThat(token.resourceRolesGranting("pet:write")).isEmpty();
  }

  @Test
  void aListenerHearsOfTheRoleAndTheResource() {
    Pet pet = new Pet("ann");
    List<Decision> heard = new ArrayList<>();
    Registration audit = Access.audit(heard::add);
    try (audit) {
      Access.runAs(ann, () -> Checkpoint.allOf("pet:write").require(pet));
    }

    assertThat(heard.get(0).toString()).containsMatch("on this resource: .*\"keeper\"");
    assertThat(heard.get(0).target()).hasValue(pet);
    assertThat(heard.get(0).resource().map(Protected::acl)).hasValue(Acl.empty());
  }

  @Test
  void aPathThatThrowsIsADenial() {
    Decision decision = Access.callAs(ann, () -> Access.explain("pet:read", new Pet(null)));

    assertThat(decision.allowed()).isFalse();
    assertThat(decision.cause().orElseThrow()).isInstanceOf(NullPointerException.class);
  }

  @Test
  void theTwoKindsOfRoleStayApart() {
    authorizer.replace(Policy.builder().role("keeper", "a").resourceRole("keeper", "b").build());
    assertThat(may(ann, "a", new Pet("ann"))).isFalse();
    assertThat(may(ann, "b", new Pet("ann"))).isTrue();

    for (String crossing : List.of("[roles]\nall = @keeper", "[resource roles]\nall = @vet")) {
      assertThat(
              assertThrows(
                  PolicyException.class, () -> Policy.parse("policy.ini", POLICY + crossing)))
          .hasMessageThat()
          .containsMatch("policy.ini:8: .*cannot inherit from each other");
    }
  }

  @Test
  void aPolicyListsWhatItDefines() {
    Policy policy = Policy.parse("policy.ini", POLICY + "[claims]\nteam:b = x\nteam:a = pet:read");

    assertThat(policy.roles()).containsExactly("vet");
    assertThat(policy.claims()).containsExactly("team", Set.of("a", "b"));
    assertThat(policy.grants()).containsExactly("pet:read", "pet:write", "visit:*", "x");
  }

  @Test
  void aMisspeltHeadingAndTooManyRolesAreRefused() {
    String many =
        IntStream.rangeClosed(0, 1000).mapToObj(i -> "r" + i + " = a\n").collect(joining());

    assertThat(assertThrows(PolicyException.class, () -> Policy.parse("p", "[resource-roles]")))
        .hasMessageThat()
        .contains("did you mean \"resource roles\"?");
    assertThat(
            assertThrows(
                PolicyException.class, () -> Policy.parse("p", "[resource roles]\n" + many)))
        .hasMessageThat()
        .contains("over 1000");
  }
}

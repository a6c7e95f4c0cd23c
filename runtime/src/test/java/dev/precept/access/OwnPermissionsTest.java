package dev.precept.access;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a subject brings along: permissions, a limit and claims. */
class OwnPermissionsTest {
  private final Authorizer authorizer =
      new Authorizer(Policy.builder().role("vet", "pet:*").build());

  private static List<String> held(Subject subject, String... permissions) {
    return Access.callAs(subject, () -> Stream.of(permissions).filter(Access::has).toList());
  }

  @Test
  void ownPermissionsAreLiteralAndAddToThePolicy() {
    Subject ann =
        authorizer.subject("ann").roles("vet").permissions("bill:read", "visit:*", "*").signIn();

    assertThat(held(ann, "pet:read", "bill:read", "bill:pay", "visit:read", "visit:*", "*"))
        .containsExactly("pet:read", "bill:read");
    assertThat(Access.callAs(ann, () -> Access.explain("bill:read")).reason())
        .contains("signed in with");
  }

  @Test
  void ownPermissionsOutliveAPolicyAndReachNobodyWithTheSameRoles() {
    Checkpoint bills = Checkpoint.allOf("bill:read");
    Subject ann = authorizer.subject("ann").roles("vet").permissions("bill:read").signIn();
    Subject bob = authorizer.subject("bob").roles("vet").signIn();

    Access.runAs(ann, bills::require);
    assertThrows(PermissionDeniedException.class, () -> Access.runAs(bob, bills::require));
    authorizer.replace(Policy.builder().build());
    assertThat(held(ann, "pet:read", "bill:read")).containsExactly("bill:read");
  }

  @Test
  void aLimitCapsEveryGrantAndGivesNone() {
    Subject token =
        authorizer
            .subject("ann")
            .roles("vet")
            .permissions("bill:read")
            .limitedTo("pet:read", "pet:*", "bill:pay")
            .signIn();
    Protected shared = () -> Acl.builder().allowUser("ann", "*").build();

    assertThat(held(token, "pet:read", "pet:write", "bill:read", "bill:pay"))
        .containsExactly("pet:read");
    assertThat(Access.callAs(token, () -> Access.has("bill:pay", shared))).isTrue();
    assertThat(Access.callAs(token, () -> Access.explain("pet:write", shared)).reason())
        .contains("limited");
  }

  @Test
  void aGuardThatAnotherPassedStillObeysTheLimit() {
    Checkpoint write = Checkpoint.allOf("pet:write");
    Access.runAs(authorizer.subject("bob").roles("vet").signIn(), write::require);
    Subject token = authorizer.subject("ann").roles("vet").limitedTo().signIn();

    assertThrows(PermissionDeniedException.class, () -> Access.runAs(token, write::require));
  }

  @Test
  void aSecondLimitOnlyNarrows() {
    Subject.Builder ann = authorizer.subject("ann").roles("vet").limitedTo("pet:a", "pet:b");

    assertThat(held(ann.limitedTo("pet:b", "pet:c").signIn(), "pet:a", "pet:b", "pet:c"))
        .containsExactly("pet:b");
  }

  @Test
  void claimsAreListedByType() {
    Subject ann =
        authorizer.subject("ann").claim("team", "b").claim("team", "a").claim("x", "c").signIn();

    assertThat(ann.claims("team")).containsExactly("a", "b").inOrder();
    assertThat(ann.claims("other")).isEmpty();
  }

  @Test
  void permitAllOverrulesAnAclButStillNeedsASubjectAndAName() {
    Subject anyone = new Authorizer(Policy.permitAll()).subject("ann").limitedTo().signIn();
    Protected closed = () -> Acl.builder().denyUser("ann", "*").build();

    assertThat(Access.callAs(anyone, () -> Access.has("pet:read", closed))).isTrue();
    assertThat(held(anyone, "pet:read", "*")).containsExactly("pet:read");
    assertThat(Access.has("pet:read")).isFalse();
  }
}

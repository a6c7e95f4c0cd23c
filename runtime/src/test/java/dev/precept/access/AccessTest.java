package dev.precept.access;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;

class AccessTest {
  private final Authorizer authorizer =
      new Authorizer(Policy.builder().role("sales", "read").role("admin", "delete").build());
  private final Subject ann = authorizer.subject("ann").roles("sales").signIn();
  private final Subject bob = authorizer.subject("bob").roles("sales", "admin").signIn();

  @Test
  void noSubjectHasNothing() {
    assertThat(Access.has("read")).isFalse();
    assertThrows(PermissionDeniedException.class, () -> Access.require("read"));
  }

  @Test
  void aDenialNamesTheSubjectAndThePermission() {
    Exception denial =
        assertThrows(
            PermissionDeniedException.class,
            () -> Access.runAs(ann, () -> Access.require("delete")));
    assertThat(denial).hasMessageThat().containsMatch("ann.*delete");
    assertThat(Access.has("read")).isFalse();
  }

  @Test
  void bindingsNest() {
    Access.runAs(
        ann,
        () -> {
          assertThat(Access.callAs(bob, () -> Access.has("delete"))).isTrue();
          assertThat(Access.has("delete")).isFalse();
          assertThat(Access.has("read")).isTrue();
        });
  }
}

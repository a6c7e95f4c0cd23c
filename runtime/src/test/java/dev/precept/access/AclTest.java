package dev.precept.access;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AclTest {
  private final Authorizer authorizer =
      new Authorizer(Policy.builder().role("editor", "edit").inherit("chief", "editor").build());
  private final Subject ann = authorizer.subject("ann").roles("chief").account("acme").signIn();
  private final Subject rob = authorizer.subject("rob").account("acme").signIn();

  @Test
  void theNearestAclWithAnEntryDecides() {
    Page root = Page.of(Acl.builder().denyUser("ann", "edit"));
    assertThat(Checks.has(ann, "edit", root.child(Acl.builder().allowUser("rob", "*")))).isFalse();
    assertThat(Checks.has(ann, "edit", root.child(Acl.builder().allowEveryone("*")))).isTrue();
  }

  @Test
  void aNarrowerEntryWinsAndBetweenEqualsDenyDoes() {
    Acl.Builder acl = Acl.builder().denyEveryone("edit").allowAccount("acme", "edit");
    assertThat(Checks.has(ann, "edit", Page.of(acl))).isTrue();
    assertThat(Checks.has(ann, "edit", Page.of(acl.denyRole("editor", "*")))).isFalse();
    assertThat(Checks.has(ann, "edit", Page.of(acl.allowUser("ann", "*")))).isTrue();
  }

  @Test
  void anotherAccountNeedsThePolicyAndAnEntryThatNamesIt() {
    Page root = Page.ownedBy("globex", Acl.builder());
    Page byRole = root.child(Acl.builder().allowRole("editor", "edit").allowEveryone("edit"));
    Page shared = root.child(Acl.builder().allowAccount("acme", "edit"));
    assertThat(Checks.has(ann, "edit", byRole)).isFalse();
    assertThat(Checks.has(ann, "edit", shared)).isTrue();
    assertThat(Checks.has(rob, "edit", shared)).isFalse();
    assertThat(Checks.has(ann, "edit", shared.child(Acl.builder().denyEveryone("*")))).isFalse();
  }

  @Test
  void explainNamesTheEntry() {
    Page page = Page.of(Acl.builder().denyRole("editor", "*"));
    assertThat(Access.callAs(ann, () -> Access.explain("edit", page)).reason())
        .isEqualTo("an ACL entry denies \"*\" to role \"editor\"");
  }

  @Test
  void aDeepTreeIsWalkedToItsRoot() {
    Page page = Page.of(Acl.builder().allowUser("rob", "edit"));
    for (int i = 0; i < 100_000; i++) {
      page = new Page(page, null, Acl.empty());
    }
    assertThat(Checks.has(rob, "edit", page)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 17})
  void aCycleOfParentsIsADenialThatSaysSo(int length) {
    AtomicReference<Protected> last = new AtomicReference<>();
    Protected page = new Linked(last::get);
    for (int i = 1; i < length; i++) {
      page = new Page(page, null, Acl.empty());
    }
    last.set(page);
    Page below = new Page(page, null, Acl.builder().allowEveryone("*").build());
    assertThat(Checks.denial(ann, () -> Access.require("edit", below)))
        .hasMessageThat()
        .endsWith("form a cycle");
  }

  @Test
  void soIsACycleWhoseMembersAreLoadedAfresh() {
    assertThat(Checks.denial(ann, () -> Access.require("edit", reloaded())))
        .hasMessageThat()
        .contains("form a cycle");
  }

  @Test
  void anAclIsAValueThatCanBeExtended() {
    Acl acl = Acl.builder().allowUser("ann", "edit").build();
    assertThat(acl.toBuilder().denyEveryone("*").build())
        .isEqualTo(Acl.builder().denyEveryone("*").allowUser("ann", "edit").build());
    assertThat(acl).isNotEqualTo(Acl.empty());
  }

  @Test
  void anEntryWithNoPermissionIsRefused() {
    assertThrows(IllegalArgumentException.class, () -> Acl.builder().denyUser("bob"));
  }

  private static Protected reloaded() {
    return new Linked(AclTest::reloaded);
  }

  private record Linked(Supplier<Protected> link) implements Protected {
    @Override
    public Acl acl() {
      return Acl.empty();
    }

    @Override
    public Protected parent() {
      return link.get();
    }
  }
}

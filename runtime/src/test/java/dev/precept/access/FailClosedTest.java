package dev.precept.access;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The compile-time check relies on this: a check returns, denies, or throws an Error. */
class FailClosedTest {
  private final Subject root = Checks.withRole(Policy.builder().role("root", "*").build(), "root");
  private final Page open = Page.of(Acl.builder().allowEveryone("*"));
  private final List<Registration> registered = new ArrayList<>();

  @AfterEach
  void unregister() {
    registered.forEach(Registration::close);
  }

  static Stream<Throwable> failures() {
    return Stream.of(
        new IllegalStateException("down"),
        new IOException("checked"),
        new Throwable("neither an Exception nor an Error"));
  }

  @Test
  void aNullPermissionIsDenied() {
    assertThat(Checks.has(root, null)).isFalse();
    assertThat(Checks.has(root, null, open)).isFalse();
    assertThat(Checks.passes(root, () -> Access.require(null))).isFalse();
    assertThat(Checks.passes(root, () -> Access.require(null, open))).isFalse();
    assertThrows(PermissionDeniedException.class, () -> Access.require(null));
  }

  @Test
  void aNullResourceOrAclIsDenied() {
    Access.runAs(root, () -> assertDeniedOn(null, null));
    Access.runAs(root, () -> assertDeniedOn(new Page(open, null, null), null));
  }

  @ParameterizedTest
  @MethodSource("failures")
  void aThrowingResourceIsDenied(Throwable failure) {
    for (String method : List.of("acl", "parent", "owner")) {
      Access.runAs(root, () -> assertDeniedOn(new Broken(method, failure), failure));
    }
  }

  @ParameterizedTest
  @MethodSource("failures")
  void aFailingSourceIsDenied(Throwable failure) {
    registered.add(Access.install(() -> Checks.raise(failure)));
    assertAllDenied(failure);
    assertThat(Access.currentSubject()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("failures")
  void aFailingListenerDeniesEvenWhatPassedBefore(Throwable failure) {
    assertThat(Checks.passes(root, Checkpoint.allOf("read")::require)).isTrue();
    registered.add(Access.audit(decision -> Checks.raise(failure)));
    Access.runAs(root, () -> assertAllDenied(failure));
  }

  @Test
  void anErrorIsNotSwallowed() {
    Protected broken = new Broken("acl", new LinkageError());
    assertThrows(LinkageError.class, () -> Checks.has(root, "read", broken));
  }

  private void assertAllDenied(Throwable cause) {
    assertThat(Access.has("read")).isFalse();
    assertDenies(() -> Access.require("read"), cause);
    assertDenies(Checkpoint.allOf("read")::require, cause);
    assertDeniedOn(open, cause);
  }

  private static void assertDeniedOn(Protected resource, Throwable cause) {
    assertThat(Access.has("read", resource)).isFalse();
    assertDenies(() -> Access.require("read", resource), cause);
    assertDenies(() -> Checkpoint.anyOf("read", "write").require(resource), cause);
  }

  private static void assertDenies(Runnable check, Throwable cause) {
    assertThat(assertThrows(PermissionDeniedException.class, check::run).getCause())
        .isSameInstanceAs(cause);
  }

  private record Broken(String method, Throwable failure) implements Protected {
    @Override
    public Acl acl() {
      return method.equals("acl") ? Checks.raise(failure) : Acl.empty();
    }

    @Override
    public Protected parent() {
      return method.equals("parent") ? Checks.raise(failure) : null;
    }

    @Override
    public String owner() {
      return method.equals("owner") ? Checks.raise(failure) : null;
    }
  }
}

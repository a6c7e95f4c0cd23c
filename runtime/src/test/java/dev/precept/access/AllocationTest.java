package dev.precept.access;

import static com.google.common.truth.Truth.assertThat;

import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.Test;

class AllocationTest {
  private static final int CALLS = 20_000;

  @Test
  void allowedChecksAndEveryHasAllocateNothing() {
    Policy policy = Policy.builder().role("x", "read", "page:*").inherit("r", "x").build();
    Subject ann = new Authorizer(policy).subject("ann").roles("r").claim("a", "b").signIn();
    Checkpoint checkpoint = Checkpoint.allOf("read").andAnyOf("write", "page:edit");
    Acl.Builder others =
        Acl.builder().denyClaim("a", "c", "*").denyRole("z", "*").denyUser("bob", "*");
    Page page = Page.of(Acl.builder().allowRole("x", "page:*")).child(others).child(others);
    Runnable checks =
        () -> {
          checkpoint.require();
          checkpoint.require(page);
          Access.require("page:edit");
          Access.require("read", page);
          if (Access.has("write") || Access.has("write", page)) {
            throw new AssertionError("write is not granted");
          }
        };
    Access.runAs(ann, checks);

    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int i = 0; i < CALLS; i++) {
      Access.runAs(ann, checks);
    }
    // One object a call would be 16 bytes each. The JVM's own linking takes a few in all.
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(4L * CALLS);
  }
}

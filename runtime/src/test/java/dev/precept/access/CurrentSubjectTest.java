package dev.precept.access;

import static com.google.common.truth.Truth.assertThat;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class CurrentSubjectTest {
  private final Authorizer authorizer = new Authorizer(Policy.builder().role("r", "read").build());
  private final Subject ann = authorizer.subject("ann").roles("r").signIn();
  private final Subject bob = authorizer.subject("bob").signIn();
  private final ExecutorService pool = Executors.newSingleThreadExecutor();
  private final Callable<Optional<Subject>> who = Access::currentSubject;

  @AfterEach
  void stopPool() {
    pool.shutdownNow();
  }

  @Test
  void aNewThreadInheritsNothing() throws Exception {
    assertThat(Access.callAs(ann, () -> pool.submit(who)).get()).isEmpty();
  }

  @Test
  void aTaskRunsAsItsSubmitterAndTheThreadKeepsNothing() throws Exception {
    ExecutorService carrying = Access.propagating(pool);
    assertThat(Access.callAs(ann, () -> carrying.submit(who)).get()).hasValue(ann);
    assertThat(pool.submit(who).get()).isEmpty();
    assertThat(carrying.submit(who).get()).isEmpty();
  }

  @Test
  void aTaskSubmittedByNobodyTakesNoSubjectFromWhereItRuns() {
    List<Runnable> queue = new ArrayList<>();
    List<Optional<Subject>> seen = new ArrayList<>();
    Executor later = queue::add;
    Access.propagating(later).execute(() -> seen.add(Access.currentSubject()));

    Access.runAs(ann, queue.get(0));
    Registration source = Access.install(() -> bob);
    try (source) {
      queue.get(0).run();
    }
    assertThat(seen).containsExactly(Optional.empty(), Optional.empty());
  }

  @Test
  void aTaskThatThrowsLeavesNothingBehind() {
    List<Runnable> queue = new ArrayList<>();
    Executor later = Access.propagating(queue::add);
    Access.runAs(ann, () -> later.execute(() -> Access.require("write")));
    assertThrows(PermissionDeniedException.class, queue.get(0)::run);
    assertThat(Access.currentSubject()).isEmpty();
  }

  @Test
  void aSourcesSubjectIsCarriedToo() throws Exception {
    Thread request = Thread.currentThread();
    Registration source = Access.install(() -> Thread.currentThread().equals(request) ? ann : null);
    try (source) {
      ExecutorService carrying = Access.propagating(pool);
      assertThat(carrying.invokeAll(List.of(who)).get(0).get()).hasValue(ann);
      assertThat(carrying.invokeAny(List.of(who))).hasValue(ann);
    }
  }

  @Test
  void aStageOnABoundExecutorRunsAsWhoeverAddedIt() throws Exception {
    Executor carrying = Access.propagating(pool);
    CompletableFuture<String> shared = new CompletableFuture<>();
    Future<Optional<Subject>> bound =
        Access.callAs(
            bob, () -> shared.thenApplyAsync(x -> Access.currentSubject(), Access.bound(carrying)));
    Future<Optional<Subject>> unbound =
        Access.callAs(bob, () -> shared.thenApplyAsync(x -> Access.currentSubject(), carrying));
    Access.runAs(ann, () -> shared.complete("done"));
    assertThat(bound.get()).hasValue(bob);
    assertThat(unbound.get()).hasValue(ann);
    assertThat(pool.submit(who).get()).isEmpty();
  }

  @Test
  void anExecutorBoundToNobodyBorrowsNoSubject() {
    Executor nobodys = Access.bound(Runnable::run);
    List<Optional<Subject>> seen = new ArrayList<>();
    Runnable look = () -> seen.add(Access.currentSubject());
    Access.runAs(ann, () -> nobodys.execute(look));
    Registration source = Access.install(() -> bob);
    try (source) {
      nobodys.execute(look);
    }
    assertThat(seen).containsExactly(Optional.empty(), Optional.empty());
  }

  @Test
  void aBoundExecutorKeepsTheSourcesSubjectAndRestoresTheSubmitters() {
    Executor bobs;
    Registration source = Access.install(() -> bob);
    try (source) {
      bobs = Access.bound(Runnable::run);
    }
    Access.runAs(
        ann,
        () -> {
          Runnable read = () -> Access.require("read");
          assertThat(assertThrows(PermissionDeniedException.class, () -> bobs.execute(read)))
              .hasMessageThat()
              .contains("bob");
          assertThat(Access.currentSubject()).hasValue(ann);
        });
  }

  @Test
  void aBoundExecutorRefusesNullAtOnce() {
    assertThrows(NullPointerException.class, () -> Access.bound(null));
    assertThrows(NullPointerException.class, () -> Access.bound(pool).execute(null));
  }

  @Test
  void shuttingDownReturnsTheWaitingFutures() throws Exception {
    ExecutorService carrying = Access.propagating(pool);
    Future<Boolean> blocker = carrying.submit(() -> new CountDownLatch(1).await(60, SECONDS));
    Future<Optional<Subject>> waiting = carrying.submit(who);
    assertThat(carrying.shutdownNow()).contains(waiting);
    blocker.cancel(true);
    assertThat(carrying.awaitTermination(60, SECONDS)).isTrue();
    assertThat(pool.isTerminated()).isTrue();
  }

  @Test
  void aBoundSubjectComesBeforeTheSources() {
    Registration source = Access.install(() -> ann);
    try (source) {
      assertThat(Checks.has(bob, "read")).isFalse();
      assertThat(Access.has("read")).isTrue();
    }
    assertThat(Access.has("read")).isFalse();
  }

  @Test
  void aSourceIsNeitherReplacedNorRemovedByAnother() {
    SubjectSource same = () -> ann;
    Registration earlier = Access.install(same);
    earlier.close();
    Registration source = Access.install(same);
    try (source) {
      earlier.close();
      assertThrows(IllegalStateException.class, () -> Access.install(() -> bob));
      assertThat(Access.currentSubject()).hasValue(ann);
    }
  }

  @Test
  void aSourceThatChecksSeesNoSubject() {
    Registration source = Access.install(() -> Access.has("read") ? bob : ann);
    try (source) {
      assertThat(Access.currentSubject()).hasValue(ann);
    }
  }
}

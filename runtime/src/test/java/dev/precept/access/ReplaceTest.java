package dev.precept.access;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReplaceTest {
  private final Policy left = Policy.builder().role("x", "a").inherit("r", "x").build();
  private final Policy right = Policy.builder().role("y", "b").inherit("r", "y").build();
  private final Authorizer authorizer = new Authorizer(left);
  private final Subject ann = authorizer.subject("ann").roles("r").signIn();

  @Test
  void theNextCheckUsesTheNewPolicy() {
    Checkpoint a = Checkpoint.allOf("a");
    assertThat(Checks.passes(ann, a::require)).isTrue();
    authorizer.replace(right);
    assertThat(Checks.passes(ann, a::require)).isFalse();
    authorizer.replace(left);
    assertThat(Checks.passes(ann, a::require)).isTrue();
  }

  @Test
  void aReplacementInTheMiddleOfACheckpointIsNotSeen() {
    Protected replacing =
        () -> {
          authorizer.replace(right);
          return Acl.empty();
        };
    assertThat(Checks.passes(ann, () -> Checkpoint.allOf("a", "b").require(replacing))).isFalse();
  }

  @Test
  void underConcurrentReplacementEachAnswerIsThatOfOneWholePolicy() throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(3);
    try {
      Callable<Integer> checker = this::mixedAnswers;
      List<Future<Integer>> checkers =
          Stream.generate(() -> threads.submit(checker)).limit(3).toList();
      while (!checkers.stream().allMatch(Future::isDone)) {
        authorizer.replace(authorizer.policy() == left ? right : left);
      }
      for (Future<Integer> mixed : checkers) {
        assertThat(mixed.get()).isEqualTo(0);
      }
    } finally {
      threads.shutdownNow();
    }
  }

  /** Both policies answer these questions alike, and only a mixture of the two differs. */
  private int mixedAnswers() {
    Checkpoint either = Checkpoint.anyOf("a", "b");
    Checkpoint both = Checkpoint.allOf("a", "b");
    Page open = Page.of(Acl.builder());
    Page closed = Page.of(Acl.builder().denyRole("x", "a"));
    int mixed = 0;
    for (int i = 0; i < 10_000; i++) {
      boolean whole =
          Checks.passes(ann, either::require)
              && Checks.passes(ann, () -> either.require(open))
              && !Checks.passes(ann, both::require)
              && !Checks.has(ann, "a", closed);
      mixed += whole ? 0 : 1;
    }
    return mixed;
  }
}

package dev.precept.processor.permission.calls;

import static com.google.common.truth.Truth.assertThat;
import static dev.precept.processor.testing.Program.assertFindings;

import dev.precept.processor.testing.Program;
import org.junit.jupiter.api.Test;

class DependentStageTest {
  private static final String ONE_STAGE =
      """
      import java.util.concurrent.*;
      class Jobs {
        %s void add(CompletionStage<String> stage, Executor pool) {
          stage.thenRunAsync(() -> {}, Access.propagating(pool)); %s
        }
      }
      """;

  @Test
  void onlyDependentStagesAreWarnedOf() {
    assertFindings(
        """
        import java.util.concurrent.*;
        class Jobs {
          static class Task extends CompletableFuture<String> {
            void log(Executor raw) {
              thenRunAsync(() -> {}, Access.propagating(raw)); // expect warning: permission.executor
            }
          }
          void thenRunAsync(Runnable action, Executor executor) {}
          void add(CompletableFuture<String> f, CompletionStage<String> s, Executor raw) {
            Executor pool = Access.propagating(raw);
            f.thenApplyAsync(x -> x, pool); // expect warning: permission.executor
            f.thenCombineAsync(s, (x, y) -> x, pool); // expect warning: permission.executor
            f.handleAsync((x, e) -> x, pool); // expect warning: permission.executor
            s.whenCompleteAsync((x, e) -> {}, pool); // expect warning: permission.executor
            s.exceptionallyAsync(e -> "", pool); // expect warning: permission.executor
            s.runAfterEitherAsync(f, () -> {}, pool); // expect warning: permission.executor
            f.thenApplyAsync(x -> x, Access.bound(pool));
            f.thenApplyAsync(x -> x, raw);
            f.completeAsync(() -> "", pool);
            CompletableFuture.supplyAsync(() -> "", pool);
            thenRunAsync(() -> {}, pool);
          }
        }
        """);
  }

  @Test
  void theExecutorIsFollowedThroughTheClass() {
    assertFindings(
        """
        import static dev.precept.access.Access.propagating;
        import java.util.concurrent.*;
        class Jobs {
          class Inner {
            void add(CompletionStage<String> s, Runnable r, Executor raw) {
              s.thenRunAsync(r, SHARED); // expect warning: permission.executor
              s.thenRunAsync(r, Jobs.this.injected); // expect warning: permission.executor
              s.thenRunAsync(r, started); // expect warning: permission.executor
              s.thenRunAsync(r, pool()); // expect warning: permission.executor
              s.thenRunAsync(r, SHARED::execute); // expect warning: permission.executor
              var alias = (Executor) (SHARED);
              s.thenRunAsync(r, r == null ? raw : alias); // expect warning: permission.executor
              s.thenRunAsync(r, propagating(Access.bound(raw))); // expect warning: permission.executor
              Executor rebound = SHARED;
              rebound = Access.bound(rebound);
              s.thenRunAsync(r, rebound);
              s.thenRunAsync(r, raw);
              raw = SHARED;
              s.thenRunAsync(r, first);
            }
          }
          static final ExecutorService SHARED = propagating(Executors.newCachedThreadPool());
          final Executor injected;
          Executor started = null;
          Executor first, second;
          Jobs(Executor raw) { this.injected = propagating(raw); }
          void start() { started = injected; first = second; second = first; }
          Executor pool() { return injected; }
        }
        """);
  }

  @Test
  void theFixIsToBindTheExecutor() {
    String source = ONE_STAGE.formatted("", "// expect warning: permission.executor");
    assertThat(assertFindings(source).message()).contains("wrap this argument in Access.bound");
  }

  @Test
  void unlikeAPermissionErrorItCanBeSilencedOrRaised() {
    assertFindings(ONE_STAGE.formatted("@SuppressWarnings(\"precept:permission.executor\")", ""));
    Program.of(ONE_STAGE.formatted("", ""))
        .withOptions("-Xplugin:Precept off=permission.executor")
        .assertFindings();
    Program.of(ONE_STAGE.formatted("", "// expect: permission.executor"))
        .withOptions("-Xplugin:Precept error=permission.executor")
        .assertFindings();
  }
}

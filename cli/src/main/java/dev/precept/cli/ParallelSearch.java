package dev.precept.cli;

import dev.precept.cli.input.BadInputException;
import dev.precept.cli.input.ClassSet;
import dev.precept.cli.input.Inputs;
import dev.precept.cli.reproducer.Reproducer;
import dev.precept.processor.classfile.ClassFileSearch;
import dev.precept.processor.interpreter.bytecode.UnreadableClassException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

/**
 * Searches classes on every core. The classes are split into batches that share nothing, and always
 * in the same way, so the result does not depend on which thread takes which.
 */
final class ParallelSearch {
  /** A larger batch reads the JDK's classes less often, and keeps more in memory. */
  private static final int BATCH = 100;

  private static final long STACK_BYTES = 16 << 20;

  private final Inputs inputs;
  private final Set<String> missing = new ConcurrentSkipListSet<>();

  ParallelSearch(Inputs inputs) {
    this.inputs = inputs;
  }

  /** The classes that a search needed, and that are not on the class path. */
  Set<String> missing() {
    return missing;
  }

  /**
   * @param progress is given the number of classes that are done
   */
  List<Outcome> run(List<ClassSet> sets, int threads, IntConsumer progress)
      throws InterruptedException {
    ExecutorService pool =
        Executors.newFixedThreadPool(
            threads, work -> new Thread(null, work, "search", STACK_BYTES));
    try {
      AtomicInteger done = new AtomicInteger();
      List<Future<List<Outcome>>> batches = new ArrayList<>();
      for (ClassSet set : sets) {
        for (int start = 0; start < set.names().size(); start += BATCH) {
          List<String> names =
              set.names().subList(start, Math.min(start + BATCH, set.names().size()));
          batches.add(
              pool.submit(
                  () -> {
                    List<Outcome> found = search(set, names);
                    progress.accept(done.addAndGet(names.size()));
                    return found;
                  }));
        }
      }
      List<Outcome> outcomes = new ArrayList<>();
      for (Future<List<Outcome>> batch : batches) {
        outcomes.addAll(batch.get());
      }
      return outcomes;
    } catch (ExecutionException failed) {
      if (failed.getCause() instanceof OutOfMemoryError full) {
        throw full;
      }
      throw failed.getCause() instanceof BadInputException bad
          ? bad
          : new IllegalStateException(failed);
    } finally {
      pool.shutdownNow();
    }
  }

  private List<Outcome> search(ClassSet set, List<String> names) {
    ClassFileSearch search = new ClassFileSearch(set);
    List<Outcome> outcomes = new ArrayList<>();
    for (String name : names) {
      try {
        for (ClassFileSearch.Result found : search.in(name)) {
          outcomes.add(Outcome.of(found, searched -> Reproducer.of(searched, search.repository())));
        }
      } catch (UnreadableClassException unreadable) {
        inputs.skipped().put(set.labelOf(name), unreadable.reason());
      } catch (BadInputException bad) {
        throw bad;
      } catch (RuntimeException | StackOverflowError | AssertionError failure) {
        inputs
            .skipped()
            .put(
                set.labelOf(name),
                "Precept failed to check it, which is a bug: "
                    + failure
                    + " at "
                    + Stream.of(failure.getStackTrace())
                        .findFirst()
                        .map(Object::toString)
                        .orElse("no place"));
      }
    }
    missing.addAll(search.missing());
    return outcomes;
  }
}

package dev.precept.access;

import dev.precept.access.Reason.Failure;
import dev.precept.access.Reason.Rule;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The calling thread's subject: the one bound to the thread, or else the {@link SubjectSource}'s.
 */
final class CurrentSubject {
  // A Subject, or the Reason why there is none. Only null means that the source should be asked.
  private static final ThreadLocal<@Nullable Object> BOUND = new ThreadLocal<>();
  private static final AtomicReference<@Nullable SubjectSource> SOURCE = new AtomicReference<>();

  private CurrentSubject() {}

  /** The {@link Subject}, or the {@link Reason} that says why there is none. */
  static Object find() {
    Object bound = BOUND.get();
    return bound != null ? bound : askSource();
  }

  private static Object askSource() {
    SubjectSource source = SOURCE.get();
    if (source == null) {
      return Rule.NOBODY;
    }
    BOUND.set(Rule.NOBODY); // A source that calls a guard would otherwise recurse for ever.
    try {
      Subject subject = source.current();
      return subject != null ? subject : Rule.NOBODY;
    } catch (Throwable thrown) {
      return Failure.of("the SubjectSource", thrown);
    } finally {
      BOUND.set(null);
    }
  }

  /** Binds a result of {@link #find}, and returns what to bind again afterwards. */
  static @Nullable Object bind(@Nullable Object found) {
    Object outer = BOUND.get();
    BOUND.set(found);
    return outer;
  }

  static void run(Object found, Runnable action) {
    Object outer = bind(found);
    try {
      action.run();
    } finally {
      bind(outer);
    }
  }

  @SuppressWarnings("UnnecessaryMethodReference") // One source may be installed again.
  static Registration install(SubjectSource source) {
    SubjectSource installed = source::current; // A distinct object, so closing twice is safe.
    if (!SOURCE.compareAndSet(null, installed)) {
      throw new IllegalStateException(
          "a SubjectSource is already installed; close its Registration first");
    }
    return () -> SOURCE.compareAndSet(installed, null);
  }
}

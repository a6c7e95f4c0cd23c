package dev.precept.access;

import dev.precept.access.Reason.Failure;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** The registered {@link AuditListener}s. */
final class Audit {
  private static final List<AuditListener> LISTENERS = new CopyOnWriteArrayList<>();
  private static final ThreadLocal<@Nullable Decision> REPORTING = new ThreadLocal<>();

  // Every check reads this, and it is one load where the list takes three.
  private static volatile boolean on;

  private Audit() {}

  static boolean isOn() {
    return on;
  }

  @SuppressWarnings("UnnecessaryMethodReference") // One listener may be added twice.
  static synchronized Registration add(AuditListener listener) {
    AuditListener added = listener::decided; // A distinct object, so closing twice is safe.
    LISTENERS.add(added);
    on = true;
    return () -> remove(added);
  }

  private static synchronized void remove(AuditListener listener) {
    LISTENERS.remove(listener);
    on = !LISTENERS.isEmpty();
  }

  /**
   * Notifies the listeners and returns the final decision, which is a denial if one of them threw.
   */
  static Decision report(Decision decision) {
    if (!on || REPORTING.get() != null) {
      return decision;
    }
    REPORTING.set(decision);
    try {
      Decision effective = decision;
      for (AuditListener listener : LISTENERS) {
        try {
          listener.decided(effective);
        } catch (Throwable thrown) {
          Failure failure = Failure.of("an AuditListener", thrown);
          effective = effective.cause().isPresent() ? effective : effective.overruledBy(failure);
        }
      }
      return effective;
    } finally {
      REPORTING.remove();
    }
  }
}

package dev.precept.processor.permission.calls;

import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;

/**
 * What a body has from where it stands, whichever path a run takes through it.
 *
 * @param helpers the private methods around it, whose callers lend it what they all hold
 */
record Standing(boolean privileged, List<ExecutableElement> helpers) {
  static final Standing PLAIN = new Standing(false, List.of());

  Standing orPrivileged(boolean marked) {
    return new Standing(privileged || marked, helpers);
  }

  Standing within(ExecutableElement helper) {
    return new Standing(privileged, Stream.concat(helpers.stream(), Stream.of(helper)).toList());
  }

  /** {@code @Privileged} exempts code, and is not something that a subject holds, so it stays. */
  Standing asAnotherSubject() {
    return new Standing(privileged, List.of());
  }
}

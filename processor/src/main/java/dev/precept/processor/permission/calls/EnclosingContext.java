package dev.precept.processor.permission.calls;

import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;

/**
 * What a body has from where it stands, whichever path a run takes through it.
 *
 * @param privateMethods the private methods around it, whose callers lend it what they all hold
 */
record EnclosingContext(boolean privileged, List<ExecutableElement> privateMethods) {
  static final EnclosingContext PLAIN = new EnclosingContext(false, List.of());

  EnclosingContext orPrivileged(boolean marked) {
    return new EnclosingContext(privileged || marked, privateMethods);
  }

  EnclosingContext within(ExecutableElement privateMethod) {
    return new EnclosingContext(
        privileged, Stream.concat(privateMethods.stream(), Stream.of(privateMethod)).toList());
  }

  /** {@code @Privileged} exempts code, and is not something that a subject holds, so it stays. */
  EnclosingContext asAnotherSubject() {
    return new EnclosingContext(privileged, List.of());
  }
}

package dev.precept.processor.permission.calls;

import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;

/**
 * What a method or lambda gets from the code around it, on every path through its body.
 *
 * @param privileged whether it is within {@code @Privileged} code or a test
 * @param privateMethods the enclosing private methods, each of which has the permissions common to
 *     all its callers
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

  /**
   * Drops the callers' permissions. {@code @Privileged} stays, since it exempts the code whoever
   * runs it.
   */
  EnclosingContext asAnotherSubject() {
    return new EnclosingContext(privileged, List.of());
  }
}

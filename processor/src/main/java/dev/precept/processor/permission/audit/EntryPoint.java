package dev.precept.processor.permission.audit;

import java.util.List;

/**
 * One way into an application, and what stands in it.
 *
 * @param method the qualified class and the method's name
 * @param needs its own requirement, then the checks that it may reach
 * @param privileges the reasons of the {@code @Privileged} code that it may reach
 */
public record EntryPoint(
    Route route, String method, Status status, List<Need> needs, List<String> privileges) {
  /** What protects it, in a word. */
  public enum Status {
    /** It states a requirement, or may reach a check. */
    CHECKED,
    /** It is marked {@code @Unrestricted}. */
    UNRESTRICTED,
    /** No user calls it, and it runs privileged code. */
    PRIVILEGED,
    /** It states a requirement that nothing would check. */
    UNENFORCED,
    /** It states nothing and reaches no check. */
    OPEN;

    /** Whether anyone may call it, though nothing says that they should. */
    public boolean isOpen() {
      return this == UNENFORCED || this == OPEN;
    }
  }
}

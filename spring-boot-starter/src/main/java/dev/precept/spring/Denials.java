package dev.precept.spring;

import dev.precept.access.PermissionDeniedException;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.authentication.InsufficientAuthenticationException;
import org.springframework.security.core.context.SecurityContextHolder;

/** Turns Precept's denials into the exceptions that Spring Security answers. */
final class Denials {
  private static final Log LOG = LogFactory.getLog(Denials.class);

  private Denials() {}

  /** The denial that is, or caused, the exception. */
  static Optional<PermissionDeniedException> in(Throwable thrown) {
    Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Throwable cause = thrown; cause != null && seen.add(cause); cause = cause.getCause()) {
      if (cause instanceof PermissionDeniedException denial) {
        return Optional.of(denial);
      }
    }
    return Optional.empty();
  }

  /** The message says nothing of the policy, since an error page may show it. */
  static RuntimeException translate(PermissionDeniedException denial) {
    log(denial);
    // With no Authentication at all, Spring Security would take a denial for a user's.
    return denial.subjectName().isEmpty()
            && SecurityContextHolder.getContext().getAuthentication() == null
        ? new InsufficientAuthenticationException("Authentication is required", denial)
        : new AccessDeniedException("Access Denied", denial);
  }

  static void log(PermissionDeniedException denial) {
    if (denial.getCause() == null) {
      LOG.debug(denial.getMessage());
    } else {
      LOG.warn(denial.getMessage(), denial.getCause());
    }
  }
}

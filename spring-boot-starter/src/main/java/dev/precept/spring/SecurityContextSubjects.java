package dev.precept.spring;

import dev.precept.access.Subject;
import dev.precept.access.SubjectSource;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;
import org.springframework.security.authentication.AuthenticationTrustResolver;
import org.springframework.security.authentication.AuthenticationTrustResolverImpl;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextHolderStrategy;

/**
 * Supplies whoever Spring Security has signed in. It keeps the subjects of recent users whose
 * authorities cannot change, so that a check allocates nothing. A subject itself follows the
 * policy.
 */
final class SecurityContextSubjects implements SubjectSource {
  /** The reference is weak, so that no token outlives its request or session. */
  private static final class Known extends WeakReference<Authentication> {
    final Subject subject;

    Known(Authentication user, Subject subject) {
      super(user);
      this.subject = subject;
    }
  }

  private static final int SLOTS = 1024;
  private static final AuthenticationTrustResolver TRUST = new AuthenticationTrustResolverImpl();

  private final @Nullable SecurityContextHolderStrategy holder;
  private final AuthenticationReader reader;
  // By identity hash code. Races are harmless: an entry that is lost or unseen is made again.
  private final @Nullable Known[] known = new Known[SLOTS];

  /** With no {@code holder}, it asks the static one, whose strategy may change. */
  SecurityContextSubjects(
      @Nullable SecurityContextHolderStrategy holder, AuthenticationReader reader) {
    this.holder = holder;
    this.reader = reader;
  }

  @Override
  public @Nullable Subject current() {
    Authentication user =
        (holder == null ? SecurityContextHolder.getContext() : holder.getContext())
            .getAuthentication();
    if (user == null || !user.isAuthenticated()) {
      return null;
    }
    int slot = System.identityHashCode(user) & (SLOTS - 1);
    Known entry = known[slot];
    if (entry != null && entry.refersTo(user) && entry.subject.name().equals(user.getName())) {
      return entry.subject;
    }
    // Spring's anonymous user calls itself authenticated.
    if (TRUST.isAnonymous(user)) {
      return null;
    }
    Subject subject = reader.subjectOf(user);
    if (reader.isImmutable(user)) {
      known[slot] = new Known(user, subject);
    }
    return subject;
  }
}

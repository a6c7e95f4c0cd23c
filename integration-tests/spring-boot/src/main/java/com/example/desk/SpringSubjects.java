package com.example.desk;

import dev.precept.access.Authorizer;
import dev.precept.access.Subject;
import dev.precept.access.SubjectSource;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.security.authentication.AuthenticationTrustResolver;
import org.springframework.security.authentication.AuthenticationTrustResolverImpl;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.GrantedAuthority;
import org.springframework.security.core.context.SecurityContextHolder;

/** Tells Precept whom Spring Security has signed in. */
public record SpringSubjects(Authorizer authorizer) implements SubjectSource {
  private static final AuthenticationTrustResolver TRUST = new AuthenticationTrustResolverImpl();

  @Override
  public @Nullable Subject current() {
    Authentication user = SecurityContextHolder.getContext().getAuthentication();
    if (user == null || !TRUST.isAuthenticated(user)) {
      return null; // Spring's anonymous user calls itself authenticated, so ask the resolver.
    }
    Subject.Builder subject = authorizer.subject(user.getName());
    for (GrantedAuthority granted : user.getAuthorities()) {
      String authority = Objects.requireNonNullElse(granted.getAuthority(), "");
      int equals = authority.indexOf('=');
      if (authority.startsWith("ROLE_")) {
        subject.roles(authority.substring("ROLE_".length()));
      } else if (equals > 0) {
        subject.claim(authority.substring(0, equals), authority.substring(equals + 1));
      }
    }
    return subject.signIn();
  }
}

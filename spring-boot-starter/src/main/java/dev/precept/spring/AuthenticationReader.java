package dev.precept.spring;

import dev.precept.access.Authorizer;
import dev.precept.access.Subject;
import dev.precept.spring.PreceptProperties.Scopes;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.security.access.hierarchicalroles.RoleHierarchy;
import org.springframework.security.access.hierarchicalroles.RoleHierarchyImpl;
import org.springframework.security.authentication.AbstractAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.GrantedAuthority;
import org.springframework.security.oauth2.core.ClaimAccessor;
import org.springframework.security.oauth2.core.OAuth2AuthenticatedPrincipal;
import org.springframework.security.oauth2.core.OAuth2Token;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Turns Spring Security's {@code Authentication} into a subject. */
record AuthenticationReader(
    Authorizer authorizer, String rolePrefix, @Nullable RoleHierarchy hierarchy, Scopes scopes) {
  private static final String SCOPE_PREFIX = "SCOPE_";

  private static final boolean HAS_OAUTH =
      ClassUtils.isPresent(
          "org.springframework.security.oauth2.core.ClaimAccessor",
          AuthenticationReader.class.getClassLoader());

  /** Before Spring Security 7, its own hierarchy had a setter. */
  private static final boolean HIERARCHY_IS_IMMUTABLE =
      !ClassUtils.hasMethod(RoleHierarchyImpl.class, "setHierarchy", String.class);

  private static final ClassValue<Boolean> KEEPS_ITS_AUTHORITIES =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          Method getter = ReflectionUtils.findMethod(type, "getAuthorities");
          return getter != null && getter.getDeclaringClass() == AbstractAuthenticationToken.class;
        }
      };

  Subject subjectOf(Authentication user) {
    Subject.Builder subject = authorizer.subject(user.getName());
    List<String> scoped = new ArrayList<>();
    for (GrantedAuthority granted : authoritiesOf(user)) {
      String authority = Objects.requireNonNullElse(granted.getAuthority(), "");
      if (authority.startsWith(SCOPE_PREFIX)) {
        scoped.add(authority.substring(SCOPE_PREFIX.length()));
        if (scopes == Scopes.LIMIT) {
          continue;
        }
      } else if (authority.startsWith(rolePrefix)) {
        subject.roles(authority.substring(rolePrefix.length()));
      }
      // Whatever hasAuthority accepts is a permission too, prefix and all.
      subject.permissions(authority);
    }
    if (scopes == Scopes.GRANT) {
      subject.permissions(scoped);
    } else if (!scoped.isEmpty() || (HAS_OAUTH && OAuth.hasToken(user))) {
      subject.limitedTo(scoped);
    }
    if (HAS_OAUTH) {
      OAuth.addClaims(user, subject);
    }
    return subject.signIn();
  }

  /** Whether nothing but the name can change in what {@link #subjectOf} reads. */
  boolean isImmutable(Authentication user) {
    for (GrantedAuthority authority : user.getAuthorities()) {
      if (!isSpringsOwn(authority)) {
        return false;
      }
    }
    return KEEPS_ITS_AUTHORITIES.get(user.getClass())
        && (hierarchy == null || (HIERARCHY_IS_IMMUTABLE && isSpringsOwn(hierarchy)))
        && !(HAS_OAUTH && OAuth.mayChangeClaims(user));
  }

  private Collection<? extends GrantedAuthority> authoritiesOf(Authentication user) {
    return hierarchy == null
        ? user.getAuthorities()
        : hierarchy.getReachableGrantedAuthorities(user.getAuthorities());
  }

  private static boolean isSpringsOwn(Object value) {
    return value.getClass().getName().startsWith("org.springframework.security.");
  }

  /** Loaded only if the application has Spring Security's OAuth support. */
  private static final class OAuth {
    static boolean hasToken(Authentication user) {
      return user.getCredentials() instanceof OAuth2Token
          || user.getPrincipal() instanceof OAuth2Token
          || user.getPrincipal() instanceof OAuth2AuthenticatedPrincipal
          || claimsOf(user) != null;
    }

    static boolean mayChangeClaims(Authentication user) {
      ClaimAccessor claims = claimsOf(user);
      return claims != null && !isSpringsOwn(claims);
    }

    static void addClaims(Authentication user, Subject.Builder subject) {
      ClaimAccessor claims = claimsOf(user);
      if (claims != null) {
        claims.getClaims().forEach((type, value) -> addClaim(type, value, subject));
      }
    }

    private static void addClaim(String type, @Nullable Object value, Subject.Builder subject) {
      if (value instanceof Collection<?> values) {
        values.forEach(each -> addClaim(type, each, subject));
      } else if (value instanceof Object[] values) {
        addClaim(type, Arrays.asList(values), subject);
      } else if (value != null && !(value instanceof Map<?, ?>)) {
        subject.claim(type, value.toString());
      }
    }

    private static @Nullable ClaimAccessor claimsOf(Authentication user) {
      if (user.getPrincipal() instanceof ClaimAccessor claims) {
        return claims;
      }
      return user.getCredentials() instanceof ClaimAccessor token ? token : null;
    }
  }
}

package dev.precept.spring;

import static com.google.common.truth.Truth.assertThat;

import dev.precept.access.Access;
import dev.precept.access.Authorizer;
import dev.precept.access.Policy;
import dev.precept.access.SubjectSource;
import dev.precept.spring.PreceptProperties.Scopes;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.security.access.hierarchicalroles.RoleHierarchy;
import org.springframework.security.authentication.AnonymousAuthenticationToken;
import org.springframework.security.authentication.TestingAuthenticationToken;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.GrantedAuthority;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.oauth2.core.oidc.OidcIdToken;
import org.springframework.security.oauth2.core.oidc.user.DefaultOidcUser;

/** Whatever is cached, a change to the {@code Authentication} shows at the next check. */
class SecurityContextSubjectsTest {
  private final Authorizer authorizer =
      new Authorizer(Policy.builder().role("vet", "pet:*").build());
  private SubjectSource source = sourceWith(null, Scopes.GRANT);

  private SubjectSource sourceWith(RoleHierarchy hierarchy, Scopes scopes) {
    return new SecurityContextSubjects(
        null, new AuthenticationReader(authorizer, "ROLE_", hierarchy, scopes));
  }

  private static Authentication signIn(Authentication user) {
    SecurityContextHolder.getContext().setAuthentication(user);
    return user;
  }

  private static Authentication token(Object principal, String... authorities) {
    return UsernamePasswordAuthenticationToken.authenticated(
        principal, "", AuthorityUtils.createAuthorityList(authorities));
  }

  private boolean has(String permission) {
    return Access.callAs(source.current(), () -> Access.has(permission));
  }

  @AfterEach
  void signOut() {
    SecurityContextHolder.clearContext();
  }

  @Test
  void aPermissionMeansWhatHasAuthorityDoes() {
    signIn(token("ann", "ROLE_admin", "SCOPE_visit:read", "bill:read", "room:*"));

    assertThat(
            Stream.of(
                    "ROLE_admin", "admin", "SCOPE_visit:read", "visit:read", "bill:read", "room:a")
                .filter(this::has)
                .toList())
        .containsExactly("ROLE_admin", "SCOPE_visit:read", "visit:read", "bill:read");
  }

  @Test
  void aUserWithNoTokenHasNoLimit() {
    source = sourceWith(null, Scopes.LIMIT);
    signIn(token("ann", "ROLE_vet"));
    assertThat(has("pet:write")).isTrue();

    signIn(token("ann", "ROLE_vet", "SCOPE_pet:read"));
    assertThat(has("pet:write")).isFalse();
  }

  @Test
  void anUnchangedUserIsReadOnceAndAnotherIsNotConfusedWithIt() {
    Authentication ann = signIn(token("ann", "ROLE_vet"));
    assertThat(source.current()).isSameInstanceAs(source.current());

    for (int more = 0; more < 5000; more++) {
      signIn(token("ann"));
      assertThat(has("pet:read")).isFalse();
    }
    signIn(ann).setAuthenticated(false);
    assertThat(source.current()).isNull();
  }

  @Test
  void theAnonymousUserIsNobody() {
    signIn(
        new AnonymousAuthenticationToken(
            "key", "anonymous", AuthorityUtils.createAuthorityList("ROLE_vet")));

    assertThat(source.current()).isNull();
  }

  @Test
  void aNameAnAuthorityOrAHierarchyThatChangesInPlaceIsNoticed() {
    StringBuilder name = new StringBuilder("ann");
    signIn(token(name));
    assertThat(source.current().name()).isEqualTo("ann");
    name.append('e');
    assertThat(source.current().name()).isEqualTo("anne");

    StringBuilder role = new StringBuilder("ROLE_vet");
    GrantedAuthority changing = role::toString;
    signIn(UsernamePasswordAuthenticationToken.authenticated("ann", "", List.of(changing)));
    assertThat(has("pet:read")).isTrue();
    role.append("eran");
    assertThat(has("pet:read")).isFalse();

    List<GrantedAuthority> reachable = AuthorityUtils.createAuthorityList("ROLE_vet");
    source = sourceWith(given -> reachable, Scopes.GRANT);
    signIn(token("ann"));
    assertThat(has("pet:read")).isTrue();
    reachable.clear();
    assertThat(has("pet:read")).isFalse();
  }

  @Test
  void aTokenWithAListOfItsOwnIsReadEachTime() {
    List<GrantedAuthority> granted = AuthorityUtils.createAuthorityList("ROLE_vet");
    signIn(new Changing(granted));
    assertThat(has("pet:read")).isTrue();

    granted.clear();
    assertThat(has("pet:read")).isFalse();
  }

  @SuppressWarnings("serial")
  private static final class Changing extends TestingAuthenticationToken {
    private final List<GrantedAuthority> granted;

    Changing(List<GrantedAuthority> granted) {
      super("ann", "", "ROLE_vet");
      this.granted = granted;
    }

    @Override
    public Collection<GrantedAuthority> getAuthorities() {
      return granted;
    }
  }

  @Test
  void anOidcUsersClaimsAreClaims() {
    OidcIdToken id =
        OidcIdToken.withTokenValue("t").subject("ann").claim("clinic", List.of(7, "north")).build();
    signIn(token(new DefaultOidcUser(List.of(), id)));

    assertThat(source.current().claims("clinic")).containsExactly("7", "north");
  }
}

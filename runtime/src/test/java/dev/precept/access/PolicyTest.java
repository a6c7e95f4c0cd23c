package dev.precept.access;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PolicyTest {
  private static final Catalog CATALOG = Catalog.of("customer:read", "customer:delete");

  @Test
  void aWildcardGrantsWhatIsBelowItAndNothingBeside() {
    Subject ann = Checks.withRole(Policy.builder().role("r", "a:*", "a:b:*", "c:d:*").build(), "r");
    assertThat(
            Stream.of("a:x", "a:b:c", "a:c", "c:d:e", "a", "a:", "ab:x", "A:x", "c:d", "c:e")
                .filter(name -> Checks.has(ann, name)))
        .containsExactly("a:x", "a:b:c", "a:c", "c:d:e");
  }

  @ParameterizedTest
  @ValueSource(strings = {"*", "a:*", "a:b*", "", " ", "a:b ", "\u00a0a", "a:b,a:c", "a:\nb"})
  void aWildcardOrMalformedNameIsNeverGranted(String name) {
    Subject root = Checks.withRole(Policy.builder().role("root", "*", "a:*").build(), "root");
    assertThat(Checks.has(root, name)).isFalse();
    assertThat(Checks.has(root, name, Page.of(Acl.builder().allowEveryone("*", "a:*")))).isFalse();
    assertThat(Checks.denial(root, () -> Access.require(name)))
        .hasMessageThat()
        .contains("not a permission's name");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a*", "*:read", "a:*:b", "a:**", "*:*", "", " a", "a,b", "a\n"})
  void aMalformedGrantIsRefused(String grant) {
    assertThrows(PolicyException.class, () -> Policy.builder().role("r", grant));
    assertThrows(IllegalArgumentException.class, () -> Acl.builder().denyEveryone(grant));
    assertThrows(IllegalArgumentException.class, () -> Catalog.of(grant));
  }

  @Test
  void aSubjectTellsWhatItSignedInWith() {
    Policy policy =
        Policy.builder().role("clerk").role("manager").inherit("manager", "clerk").build();
    Subject ann =
        new Authorizer(policy)
            .subject("ann")
            .roles("manager")
            .claim("age", "adult")
            .account("acme")
            .signIn();
    assertThat(ann.roles()).containsExactly("manager");
    assertThat(ann.account()).hasValue("acme");
    assertThat(ann.hasClaim("age", "adult")).isTrue();
    assertThat(ann.hasClaim("age", "child")).isFalse();
    assertThrows(UnsupportedOperationException.class, () -> ann.roles().add("admin"));
  }

  @Test
  void joinedCatalogsAdmitTheGrantsOfEach() {
    String text = "[roles]\nclerk = customer:read, invoice:*";
    Catalog both = CATALOG.and(Catalog.of("invoice:send", "customer:read"));
    assertThat(both.permissions())
        .containsExactly("customer:delete", "customer:read", "invoice:send")
        .inOrder();
    assertThat(Checks.has(Checks.withRole(Policy.parse("p", text, both), "clerk"), "invoice:send"))
        .isTrue();
    assertThrows(PolicyException.class, () -> Policy.parse("p", text, CATALOG));
    assertThrows(
        PolicyException.class,
        () -> Policy.load("p", new ByteArrayInputStream(text.getBytes(UTF_8)), CATALOG));
  }

  @Test
  void aCatalogRefusesWhatItLacksAndSuggestsTheNearest() {
    assertThat(refusal(() -> Policy.builder(CATALOG).role("r", "customer:raed")))
        .isEqualTo("unknown permission \"customer:raed\"; did you mean \"customer:read\"?");
    assertThat(refusal(() -> Policy.builder(CATALOG).claim("a", "b", "customers:*")))
        .endsWith("matches no permission in the catalog; did you mean \"customer:*\"?");
    assertThat(refusal(() -> Policy.builder(CATALOG).role("r", "customer:read:*")))
        .contains("matches no permission");
    Policy policy = Policy.builder(CATALOG).role("r", "*", "customer:*", "customer:read").build();
    assertThat(Checks.has(Checks.withRole(policy, "r"), "customer:delete")).isTrue();
  }

  @Test
  void inheritanceMustBeKnownAndAcyclic() {
    assertThat(refusal(() -> Policy.builder().role("sales").inherit("boss", "Sales").build()))
        .endsWith("unknown role \"Sales\"; did you mean \"sales\"?");
    assertThat(refusal(() -> Policy.builder().inherit("a", "b").inherit("b", "a").build()))
        .contains("\"b\" -> \"a\" -> \"b\"");
  }

  @Test
  void aBuiltPolicyIgnoresLaterChangesToItsBuilder() {
    Policy.Builder builder = Policy.builder().role("r", "read");
    Policy policy = builder.build();
    builder.role("r", "write");
    assertThat(Checks.has(Checks.withRole(policy, "r"), "write")).isFalse();
  }

  @Test
  void aClaimsTypeAndValueAreNeverRunTogether() {
    Authorizer authorizer = new Authorizer(Policy.builder().claim("a:b", "c", "read").build());
    assertThat(Checks.has(authorizer.subject("x").claim("a:b", "c").signIn(), "read")).isTrue();
    assertThat(Checks.has(authorizer.subject("x").claim("a", "b:c").signIn(), "read")).isFalse();
  }

  @Test
  void explainNamesTheRoleOrClaim() {
    Policy policy =
        Policy.builder()
            .role("sales", "customer:*")
            .inherit("boss", "sales")
            .claim("age", "adult", "view")
            .build();
    Subject ann =
        new Authorizer(policy).subject("ann").roles("boss").claim("age", "adult").signIn();
    assertThat(Access.callAs(ann, () -> Access.explain("customer:read")).toString())
        .isEqualTo(
            "\"ann\" has \"customer:read\": role \"sales\", which role \"boss\" inherits,"
                + " grants \"customer:*\"");
    assertThat(Access.callAs(ann, () -> Access.explain("view")).reason())
        .isEqualTo("claim \"age\":\"adult\" grants \"view\"");
  }

  @Test
  void usersTextCannotForgeALogLine() {
    String forged = "x\r\nINFO \"ok\"\u2028\u001b[2J\u202e";
    Policy policy = Policy.builder().role(forged, "read").claim(forged, forged, "view").build();
    Subject eve =
        new Authorizer(policy).subject(forged).roles(forged).claim(forged, forged).signIn();
    Acl.Builder acl = Acl.builder().denyUser(forged, "read");
    List<Object> logged =
        List.of(
            eve,
            acl.build(),
            Access.callAs(eve, () -> Access.explain("read")),
            Access.callAs(eve, () -> Access.explain("view")),
            Checks.denial(eve, () -> Access.require(forged)),
            Checks.denial(eve, () -> Access.require("read", Page.of(acl))),
            refusal(() -> Policy.parse(forged, "")));
    for (Object text : logged) {
      assertThat(text.toString()).matches("[ -~]*INFO[ -~]*");
    }
  }

  @Test
  void subjectsShareGrantsAndOnlyBoundedlyMany() {
    Policy.Builder builder = Policy.builder();
    IntStream.rangeClosed(0, Policy.MOST_SHARED_GRANTS).forEach(i -> builder.role("r" + i));
    Authorizer authorizer = new Authorizer(builder.build());
    Grants first = authorizer.subject("a").roles("r0").claim("mail", "a@x").signIn().grants();
    assertThat(authorizer.subject("b").roles("r0", "other").signIn().grants())
        .isSameInstanceAs(first);
    for (int i = 1; i <= Policy.MOST_SHARED_GRANTS; i++) {
      authorizer.subject("c").roles("r" + i).signIn();
    }
    assertThat(authorizer.subject("a").roles("r0").signIn().grants()).isNotSameInstanceAs(first);
  }

  private static String refusal(Runnable action) {
    return assertThrows(PolicyException.class, action::run).getMessage();
  }
}

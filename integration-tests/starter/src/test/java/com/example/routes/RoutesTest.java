package com.example.routes;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.example.Http;
import com.example.Tokens;
import dev.precept.access.Access;
import dev.precept.access.Authorizer;
import dev.precept.access.Policy;
import dev.precept.access.Registration;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.transaction.ConfigurableTransactionManager;
import org.springframework.transaction.TransactionExecution;
import org.springframework.transaction.TransactionExecutionListener;

/** A vet may write, and a guest may only read. */
@SpringBootTest(
    webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
    properties = {
      // Boot 3 and 4 name these differently.
      "server.error.include-message=always",
      "server.error.include-stacktrace=always",
      "spring.web.error.include-message=always",
      "spring.web.error.include-stacktrace=always"
    })
class RoutesTest {
  @LocalServerPort int port;
  @Autowired Authorizer authorizer;

  private Http vet;
  private Http guest;
  private Http visitor;

  @BeforeEach
  void signIn() {
    vet = Tokens.withRole(port, "vet");
    guest = Tokens.withRole(port, "guest");
    visitor = Http.visitor(port);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/plain",
        "/own-annotation",
        "/any-of",
        "/callable",
        "/cached",
        "/on-interface",
        "/tightened",
        "/exchange",
        "/inherited",
        "/generic/7",
        "/scoped",
        "/registered",
        "/forward",
        "/async-dispatch",
        "/view",
        "/guard",
        "/wrapped",
        "/future",
        "/through-interface",
        "/inner-filter"
      })
  void everyRouteIsCheckedAndGetsSpringSecuritysAnswer(String path) {
    assertThat(vet.get(path).body()).startsWith(Clinic.SECRET);
    assertRefused(403, guest.get(path));
    HttpResponse<String> challenge = visitor.get(path);
    assertRefused(401, challenge);
    assertThat(challenge.headers().firstValue("WWW-Authenticate").orElse("")).startsWith("Bearer");
  }

  @Test
  void headAndAMappedOptionsAreChecked() {
    assertThat(vet.send("HEAD", "/plain", "").statusCode()).isEqualTo(200);
    assertRefused(403, guest.send("HEAD", "/plain", ""));
    assertThat(vet.send("OPTIONS", "/options", "").body()).isEqualTo(Clinic.SECRET);
    assertRefused(403, guest.send("OPTIONS", "/options", ""));
  }

  @Test
  void anImplicitOptionsRunsNoHandler() {
    HttpResponse<String> response = guest.send("OPTIONS", "/plain", "");

    assertThat(response.headers().firstValue("Allow").orElse("")).contains("GET");
    assertThat(response.body()).isEmpty();
  }

  @Test
  void unrestrictedOpensOneMappingOfAProtectedController() {
    assertThat(visitor.get("/unrestricted").body()).isEqualTo("open");
  }

  @Test
  void aDenialAheadOfSpringSecurityIsNoServerError() {
    assertRefused(401, vet.get("/outer-filter"));
  }

  @Test
  void theCheckComesBeforeTheBodyIsRead() {
    assertThat(vet.send("POST", "/notes", "{broken").body()).contains("HttpMessageNotReadable");
    assertRefused(403, guest.send("POST", "/notes", "{broken"));
  }

  @Test
  void aCacheHitIsCheckedToo() {
    String first = vet.get("/cached").body();

    assertRefused(403, guest.get("/cached"));
    assertThat(vet.get("/cached").body()).isEqualTo(first);
  }

  @Test
  void onChecksTheBoundArgumentBeforeATransactionBegins(
      @Autowired ConfigurableTransactionManager transactions) {
    AtomicInteger begun = new AtomicInteger();
    transactions.addListener(
        new TransactionExecutionListener() {
          @Override
          public void beforeBegin(TransactionExecution transaction) {
            begun.incrementAndGet();
          }
        });
    Http ann = Tokens.user(port, "ann", Map.of());

    assertRefused(403, ann.get("/charts/bob"));
    assertRefused(403, vet.get("/charts/ann"));
    assertThat(begun.get()).isEqualTo(0);
    assertThat(ann.get("/charts/ann").body()).isEqualTo("ann");
    assertThat(begun.get()).isEqualTo(1);
  }

  @Test
  void aHandlerThatNamesTheExceptionStillGetsIt() {
    assertRefused(404, guest.get("/own-answer"));
  }

  @Test
  void asyncMethodsRunAsEachCallerInTurn() {
    assertThat(vet.get("/caller").body()).isEqualTo("a vet");
    assertThat(visitor.get("/caller").body()).isEqualTo("nobody");
    assertThat(guest.get("/caller").body()).isEqualTo("a guest");
  }

  @Test
  void scopesClaimsAndTheRoleHierarchyGrant() {
    assertThat(Tokens.user(port, "ann", Map.of("scope", "pet:write")).get("/plain").statusCode())
        .isEqualTo(200);
    assertRefused(403, Tokens.user(port, "ann", Map.of("scope", "pet:* *")).get("/plain"));
    assertThat(
            Tokens.user(port, "eve", Map.of("team", List.of("x", "audit")))
                .get("/read")
                .statusCode())
        .isEqualTo(200);
    assertRefused(403, Tokens.user(port, "eve", Map.of("team", "x")).get("/read"));
    assertThat(Tokens.withRole(port, "chief").get("/plain").statusCode()).isEqualTo(200);
  }

  @Test
  void aRevokedGrantAppliesAtTheNextRequest() {
    Policy original = authorizer.policy();
    assertThat(vet.get("/plain").statusCode()).isEqualTo(200);
    authorizer.replace(Policy.builder().role("vet", Clinic.READ).build());
    try {
      assertRefused(403, vet.get("/plain"));
    } finally {
      authorizer.replace(original);
    }
  }

  @Test
  void eachRequestIsAuditedOnce() {
    List<Boolean> decisions = new CopyOnWriteArrayList<>();
    Registration audit = Access.audit(decision -> decisions.add(decision.allowed()));
    try (audit) {
      vet.get("/plain");
      guest.get("/plain");
      vet.get("/callable");
    }

    assertThat(decisions).containsExactly(true, false, true).inOrder();
  }

  static void assertRefused(int status, HttpResponse<String> response) {
    assertWithMessage("%s", response.body()).that(response.statusCode()).isEqualTo(status);
    assertThat(response.body()).doesNotContainMatch("secret|pet:|policy");
  }
}

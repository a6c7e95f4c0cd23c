package com.example.routes;

import static com.google.common.truth.Truth.assertThat;

import com.example.Http;
import com.example.Tokens;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;

/** Here the error page is a protected mapping, scopes are limits, and beans are lazy. */
@SpringBootTest(
    webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
    properties = {
      "server.error.path=/plain",
      "spring.web.error.path=/plain",
      "precept.scopes=limit",
      "spring.main.lazy-initialization=true"
    })
class OtherSettingsTest {
  @LocalServerPort int port;

  private Http token(String role, String scope) {
    return Tokens.user(port, "ann", Map.of("roles", List.of(role), "scope", scope));
  }

  @Test
  void anErrorDispatchIsChecked() {
    assertThat(token("vet", "pet:write").get("/error-dispatch").body()).isEqualTo(Clinic.SECRET);
    assertThat(token("guest", "pet:write").get("/error-dispatch").body())
        .doesNotContainMatch("secret|pet:");
  }

  @Test
  void aScopeCapsWhatTheRolesGiveAndGrantsNothing() {
    assertThat(token("vet", "pet:read").get("/read").statusCode()).isEqualTo(200);
    assertThat(token("vet", "pet:read").get("/tightened").statusCode()).isEqualTo(403);
    assertThat(token("guest", "pet:write").get("/tightened").statusCode()).isEqualTo(403);
    assertThat(Tokens.withRole(port, "vet").get("/read").statusCode()).isEqualTo(403);
  }
}

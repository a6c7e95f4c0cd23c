package com.example.desk;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.regex.Pattern;

/** One visitor, with a session cookie and a CSRF token. */
final class Browser {
  private static final Pattern TOKEN = Pattern.compile("name=\"_csrf\"[^>]* value=\"([^\"]+)\"");

  private final HttpClient client =
      HttpClient.newBuilder()
          .proxy(HttpClient.Builder.NO_PROXY)
          .cookieHandler(new CookieManager())
          .build();
  private final URI site;
  private String token = "";

  Browser(int port) {
    this.site = URI.create("http://127.0.0.1:" + port);
  }

  Browser signIn(String user) throws IOException, InterruptedException {
    fetchToken();
    HttpResponse<String> response =
        send("POST", "/login", "username=%s&password=%s-password".formatted(user, user));
    assertThat(response.headers().firstValue("Location").map(site::resolve))
        .hasValue(site.resolve("/"));
    fetchToken(); // Signing in changes it.
    return this;
  }

  HttpResponse<String> send(String method, String path) throws IOException, InterruptedException {
    return send(method, path, "");
  }

  private HttpResponse<String> send(String method, String path, String form)
      throws IOException, InterruptedException {
    HttpRequest request =
        HttpRequest.newBuilder(site.resolve(path))
            .timeout(Duration.ofMinutes(1))
            .header("X-CSRF-TOKEN", token)
            .header("Content-Type", "application/x-www-form-urlencoded")
            .method(method, BodyPublishers.ofString(form))
            .build();
    return client.send(request, BodyHandlers.ofString());
  }

  private void fetchToken() throws IOException, InterruptedException {
    token =
        TOKEN.matcher(send("GET", "/login").body()).results().findFirst().orElseThrow().group(1);
  }
}

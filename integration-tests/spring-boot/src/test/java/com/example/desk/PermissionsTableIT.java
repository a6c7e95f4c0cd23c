package com.example.desk;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Holds the table of {@code precept permissions} to what the running application allows. */
class PermissionsTableIT {
  private static final Map<String, String> USERS_BY_ROLE = Map.of("manager", "ann", "sales", "bob");

  @Test
  void theTableListsEveryMappingAndJustTheRolesThatGetThrough(@TempDir Path folder)
      throws Exception {
    try (ConfigurableApplicationContext application =
        SpringApplication.run(
            DeskApplication.class,
            "--server.port=0",
            "--server.shutdown=immediate",
            "--logging.level.root=warn")) {
      int port =
          application.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
      List<List<String>> rows =
          table(
              Files.writeString(
                  folder.resolve("policy.ini"), policyOf(application.getBean(JdbcClient.class))));

      assertThat(rows.stream().map(row -> row.get(0) + " " + row.get(1)).toList())
          .containsExactlyElementsIn(mappingsOf(application));
      for (List<String> row : rows) {
        boolean isOpen = row.get(2).equals("unrestricted");
        List<String> listed =
            isOpen ? List.of("manager", "sales", "reporter") : List.of(row.get(3).split(", "));
        for (String role : USERS_BY_ROLE.keySet()) {
          // Ticket 4 has no reporter.
          assertWithMessage("%s for %s", row, role)
              .that(getsThrough(new Browser(port).signIn(USERS_BY_ROLE.get(role)), row, 4))
              .isEqualTo(listed.contains(role));
        }
        if (row.get(1).startsWith("/tickets")) {
          assertThat(listed).contains("reporter");
          assertWithMessage("%s", row)
              .that(getsThrough(new Browser(port).signIn("bob"), row, 1))
              .isTrue();
        } else if (!isOpen) {
          assertThat(listed).doesNotContain("reporter");
        }
      }
    }
  }

  /** The other ids and names match nothing, so that no request changes what a later one may do. */
  private static boolean getsThrough(Browser user, List<String> row, int ticket) throws Exception {
    String path = row.get(1).replace("{ticket}", "" + ticket).replaceAll("\\{\\w+}", "99");
    java.net.http.HttpResponse<String> response = user.send(row.get(0), path);
    assertThat(response.statusCode()).isLessThan(500);
    return row.get(2).startsWith("filters")
        ? response.body().contains("\"id\":" + ticket)
        : response.statusCode() != 403;
  }

  private static List<String> mappingsOf(ConfigurableApplicationContext application) {
    List<String> routes = new ArrayList<>();
    application
        .getBean(RequestMappingHandlerMapping.class)
        .getHandlerMethods()
        .forEach(
            (mapping, handler) -> {
              if (handler.getBeanType().getPackage().equals(Desk.class.getPackage())) {
                mapping
                    .getMethodsCondition()
                    .getMethods()
                    .forEach(
                        method ->
                            mapping
                                .getPatternValues()
                                .forEach(path -> routes.add(method + " " + path)));
              }
            });
    return routes;
  }

  private static String policyOf(JdbcClient jdbc) {
    String lines = "select role || ' = ' || listagg(item, ', ') from (%s) group by role";
    String ofRoles =
        "select role, permission item from role_grant union select role, '@' || parent from role_parent";
    String ofResources = "select role, permission item from resource_role_grant";
    return "[roles]\n%s\n[resource roles]\n%s\n"
        .formatted(
            String.join("\n", jdbc.sql(lines.formatted(ofRoles)).query(String.class).list()),
            String.join("\n", jdbc.sql(lines.formatted(ofResources)).query(String.class).list()));
  }

  private static List<List<String>> table(Path policy) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process command =
        new ProcessBuilder(
                java,
                "-jar",
                System.getProperty("cli"),
                "permissions",
                "target/classes",
                "--policy",
                policy.toString(),
                "--fail-on-open")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    String text = new String(command.getInputStream().readAllBytes(), UTF_8);
    assertWithMessage("%s", text).that(command.waitFor()).isEqualTo(0);
    return text.lines()
        .filter(line -> !line.startsWith("nobody has"))
        .map(line -> List.of((line + "  ").split(" {2,}", -1)))
        .toList();
  }
}

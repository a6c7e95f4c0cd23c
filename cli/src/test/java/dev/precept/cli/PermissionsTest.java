package dev.precept.cli;

import static com.google.common.truth.Truth.assertThat;
import static dev.precept.cli.Workspace.run;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.precept.cli.Workspace.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The frameworks are stand-ins, and are left off the command's class path. */
class PermissionsTest {
  private static final String WEB = "package org.springframework.web.bind.annotation; public ";
  private static final String[] SOURCES = {
    "package dev.precept.spring; class PreceptInitializer {}",
    WEB + "@interface RestController {}",
    WEB + "enum RequestMethod { GET, PUT }",
    WEB
        + "@interface RequestMapping { String[] value() default {}; RequestMethod[] method() default {}; }",
    WEB + "@interface GetMapping { String[] path() default {}; }",
    WEB + "@interface PostMapping { String[] value(); }",
    WEB + "@interface ExceptionHandler {}",
    "package org.springframework.scheduling.annotation; public @interface Scheduled { long fixedRate(); }",
    "package jakarta.ws.rs; public @interface Path { String value(); }",
    "package jakarta.ws.rs; public @interface DELETE {}",
    "@ResourceRole(role = \"keeper\", path = \"owner\") record Pet(String owner) implements PetResource {}",
    "@Guarded interface Bills { @RequiresPermission(anyOf = {\"bill:pay\", \"bill:waive\"}) void settle(); }",
    """
    import org.springframework.web.bind.annotation.*;
    interface PetsApi { @GetMapping(path = {"/pets", "animals"}) void list(); }
    interface Importer { void run(); }
    class Files implements Importer { @Privileged("=imports anything") public void run() {} }
    @RestController @RequestMapping("/api/") class Pets implements PetsApi {
      BillsGuard bills;
      Importer importer;
      @RequiresPermission("pet:read") public void list() { help(); }
      @RequestMapping(value = "/pets/{id}", method = RequestMethod.PUT) @RequiresPermission("pet:write") void rename(@On Pet pet) {}
      @GetMapping(path = "/status") @Unrestricted void status() {}
      @PostMapping("/import") void load() { importer.run(); }
      @PostMapping("/bills") Runnable settle() { return () -> bills.settle(); }
      @ExceptionHandler void failed() {}
      private boolean help() { return Access.has("pet:notes"); }
    }
    class Cleanup {
      @org.springframework.scheduling.annotation.Scheduled(fixedRate = 3_600_000) @Privileged("runs with no user") void run() {}
      @Job void own() {}
    }
    @interface Job {}
    @jakarta.ws.rs.Path("visits") class Visits {
      @jakarta.ws.rs.DELETE @jakarta.ws.rs.Path("{id}") public void cancel(boolean own) { Access.require(own ? "a" : "b"); }
    }
    """
  };
  private static final String POLICY =
      """
      [roles]
      sales = pet:read, bill:pay, room:book
      vet = pet:*
      [claims]
      team:audit = pet:read
      [resource roles]
      keeper = pet:write
      staff = pet:write
      """;

  @TempDir static Path folder;
  private static Path jar;
  private static Path policy;

  @BeforeAll
  static void build() throws IOException {
    Workspace work = new Workspace(folder);
    jar = work.jar("app.jar", Map.of("shop/", work.compile("classes", SOURCES).resolve("shop")));
    policy = Files.writeString(folder.resolve("policy.ini"), POLICY);
  }

  @Test
  void theTableSaysWhatEachEntryPointNeedsAndWhoPasses() {
    Run run = run("permissions", jar, "--policy", policy);

    assertThat(run.out())
        .isEqualTo(
            """
            GET       /api/animals    pet:read; asks for pet:notes         sales, vet, team:audit
            POST      /api/bills      checks bill:pay or bill:waive        sales
            POST      /api/import     OPEN; privileged: =imports anything
            GET       /api/pets       pet:read; asks for pet:notes         sales, vet, team:audit
            PUT       /api/pets/{id}  pet:write on the Pet                 vet, keeper
            GET       /api/status     unrestricted
            DELETE    /visits/{id}    checks a computed permission
            every 1h  Cleanup.run     privileged: runs with no user
            nobody has bill:waive
            nothing uses room:book
            """);
    assertThat(run.exit()).isEqualTo(0);
  }

  @Test
  void failOnOpenFailsOnlyForAnOpenEntryPoint() throws IOException {
    Path closed = new Workspace(folder).compile("closed", Samples.LAWFUL_CARD);

    assertThat(run("permissions", jar, "--fail-on-open").exit()).isEqualTo(1);
    assertThat(run("permissions", closed, "--fail-on-open").exit()).isEqualTo(0);
  }

  @Test
  void yourOwnAnnotationsCanBeAdded() {
    assertThat(run("permissions", jar, "--entry-points", "shop.Job").out())
        .containsMatch("@Job +Cleanup.own +OPEN");
  }

  @Test
  void withSpringButNeitherTheStarterNorTheCompilersRecordARequirementIsOpen() throws IOException {
    Path spring =
        new Workspace(folder)
            .compile(
                "spring", "package org.springframework.web.servlet; class DispatcherServlet {}");

    assertThat(run("permissions", jar, "--class-path", spring).out())
        .contains("OPEN, since nothing enforces pet:read");
    assertThat(run("permissions", folder.resolve("classes"), "--class-path", spring).out())
        .doesNotContain("nothing enforces");
  }

  @Test
  void noCellOfTheCsvIsAFormula() {
    assertThat(
            run(
                    "permissions",
                    jar,
                    "--format",
                    "csv",
                    "--policy",
                    policy,
                    "--entry-points",
                    "shop.Job")
                .out()
                .lines()
                .toList())
        .containsAtLeast(
            "trigger,route,method,status,requirement,checks,privileged,roles",
            "POST,/api/import,shop.Pets.load,OPEN,,,'=imports anything,",
            "PUT,/api/pets/{id},shop.Pets.rename,checked,pet:write on the Pet,,,\"vet, keeper\"",
            "'@Job,Cleanup.own,shop.Cleanup.own,OPEN,,,,");
  }

  @Test
  void jsonHasTheSameRows() {
    JsonObject table =
        JsonParser.parseString(
                run("permissions", jar, "--format", "json", "--policy", policy).out())
            .getAsJsonObject();

    assertThat(table.getAsJsonArray("entryPoints").get(1).toString())
        .containsMatch("\"route\":\"/api/bills\".*\"status\":\"checked\".*\"roles\":\\[\"sales\"]");
    assertThat(table.get("nobodyHas").toString()).isEqualTo("[\"bill:waive\"]");
  }
}

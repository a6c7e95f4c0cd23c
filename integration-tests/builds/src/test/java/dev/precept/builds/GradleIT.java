package dev.precept.builds;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Edits a Gradle build between runs. {@code -Dgradle=/path/to/gradle} switches it on. */
class GradleIT {
  private static final String REQUIRES = "@RequiresPermission(\"write\")";

  private Sources shop;
  private Sources names;
  private Sources library;
  private Sources app;

  @Test
  void editsAreCompiledIncrementallyAndReachUnchangedCallers(@TempDir Path folder)
      throws IOException, InterruptedException {
    assumeFalse(System.getProperty("gradle", "").isEmpty(), "-Dgradle names no executable");
    Gradle gradle = new Gradle(folder);
    shop = gradle.project("shop");
    names = gradle.project("names");
    library = gradle.project("library");
    app = gradle.project("app", "library");
    try {
      generatesAndCompiles(gradle);
      recompilesOnlyWhatAnEditConcerns(gradle);
      newRequirementsFailUnchangedCallers(gradle);
    } finally {
      gradle.stop();
    }
  }

  @Test
  void lombokAfterPreceptRunsInAnIncrementalBuild(@TempDir Path folder)
      throws IOException, InterruptedException {
    assumeFalse(System.getProperty("gradle", "").isEmpty(), "-Dgradle names no executable");
    Gradle gradle = new Gradle(folder);
    Sources ship = gradle.project("ship");
    Sources strict = gradle.project("strict");
    append(
        ship,
        "def lombok = files(new URI('%s'))\ndependencies { compileOnly lombok; annotationProcessor lombok }"
                .formatted(Jars.tools("lombok").get(0).toUri())
            + "\nconfigurations.annotationProcessor.with { path -> compileJava.options.annotationProcessorPath = (path - lombok) + lombok }");
    append(strict, "compileJava.options.compilerArgs += ['-Xlint:all', '-Werror']");
    write(strict, "Book", "@WeaklyOrdered(\"title\") record Book(String title) {}");
    write(ship, "Cargo", "@lombok.Getter class Cargo { int weight; }");
    String hatch = Files.readString(Programs.sources("cleanup").get(0));
    ship.java("src/main/java/Hatch", hatch);
    try {
      gradle.compile().result().assertPassed();
      ship.java("src/main/java/Hatch", hatch.replace("closed", "shut"));
      Gradle.Run run = gradle.compile();
      run.result().assertPassed();
      assertThat(run.of(":ship:compileJava")).contains("Incremental compilation of 1 classes");
    } finally {
      gradle.stop();
    }
    assertThat(
            new Javac(ship.folder().resolve("build/classes/java/main")).run("Hatch").assertPassed())
        .isEqualTo("shut");
  }

  @Test
  void theProcessorsFindingsObeySeveritiesAndTheBaseline(@TempDir Path folder)
      throws IOException, InterruptedException {
    assumeFalse(System.getProperty("gradle", "").isEmpty(), "-Dgradle names no executable");
    Gradle gradle = new Gradle(folder);
    Sources old = gradle.project("old");
    append(
        old,
        "compileJava.options.compilerArgs +="
            + " ['-Werror', '-Xplugin:Precept baseline=old findings.txt note=ordering']");
    old.file("old findings.txt", "ordering.key crm.Book");
    write(old, "Book", "@WeaklyOrdered(\"titel\") record Book(String title) {}");
    write(old, "Card", "@WeaklyOrdered(\"numbr\") record Card(int number) {}");
    try {
      Gradle.Run run = gradle.compile();

      run.result().assertPassed();
      assertThat(
              Diagnostic.findingsIn(run.of(":old:compileJava")).stream()
                  .map(found -> found.place() + " " + found.kind() + " " + found.code())
                  .toList())
          .containsExactly("Card.java:1 note ordering.key");
    } finally {
      gradle.stop();
    }
  }

  @Test
  void aChangedBodyRechecksTheComparatorsThatRunIt(@TempDir Path folder)
      throws IOException, InterruptedException {
    assumeFalse(System.getProperty("gradle", "").isEmpty(), "-Dgradle names no executable");
    Gradle gradle = new Gradle(folder);
    Sources ranks = gradle.project("ranks");
    Sources plain = gradle.project("plain", "ranks");
    Sources eager = gradle.project("eager", "ranks");
    append(eager, "compileJava.inputs.files(configurations.compileClasspath)");
    ranks.java("src/main/java/lib/Ranks", Ranks.library(Ranks.LAWFUL));
    ranks.java("src/main/java/app/Own", Ranks.user("Own", true));
    for (Sources project : List.of(plain, eager)) {
      project.java("src/main/java/app/User", Ranks.user("User", true));
      write(project, "Book", "@WeaklyOrdered(\"title\") record Book(String title) {}");
    }
    try {
      assertThat(Diagnostic.findingsIn(gradle.compile().result().assertPassed())).isEmpty();

      ranks.java("src/main/java/lib/Ranks", Ranks.library(Ranks.BROKEN));
      Gradle.Run run = gradle.compileInParallel();
      assertThat(run.of(":plain:compileJava")).contains("UP-TO-DATE");
      assertThat(places(run)).containsExactly("Own.java:3", "User.java:3");

      for (Sources project : List.of(plain, eager)) {
        project.java("src/main/java/app/User", "\n" + Ranks.user("User", true));
      }
      ranks.java("src/main/java/app/Own", Ranks.user("Own", true) + "// edited");
      run = gradle.compileInParallel();
      assertThat(places(run)).containsExactly("Own.java:3", "User.java:4", "User.java:4");

      plain.java("src/main/java/app/User", Ranks.user("User", true));
      run = gradle.compile();
      assertThat(places(run)).containsExactly("User.java:3");
      assertThat(run.of(":plain:compileJava")).contains("Incremental compilation of 1 classes");
    } finally {
      gradle.stop();
    }
  }

  private static List<String> places(Gradle.Run run) {
    return Diagnostic.findingsIn(run.result().assertPassed()).stream()
        .map(Diagnostic::place)
        .toList();
  }

  private static void append(Sources project, String script) throws IOException {
    project.file(
        "build.gradle", Files.readString(project.folder().resolve("build.gradle")) + script);
  }

  private void generatesAndCompiles(Gradle gradle) throws IOException, InterruptedException {
    write(shop, "Book", "@WeaklyOrdered(\"title\") record Book(String title) {}");
    write(shop, "Desk", "@Guarded interface Desk { %s void open(); }".formatted(REQUIRES));
    write(shop, "Lobby", "class Lobby { void enter(DeskGuard desk) { desk.open(); } }");
    write(shop, "Till", "class Till { void open() {} }");
    write(shop, "Clerk", "class Clerk { void work(Till till) { till.open(); } }");
    write(shop, "Can", "@interface Can {}");
    write(shop, "Safe", "class Safe { @Can void open() {} }");
    write(shop, "Vault", "class Vault extends Safe {}");
    write(shop, "Porter", "class Porter { void work(Vault vault) { vault.open(); } }");

    write(names, "Names", "@PermissionCatalog class Names { static final String PAY = \"pay\"; }");
    write(names, "Bank", "class Bank { @RequiresPermission(Names.PAY) void pay() {} }");
    write(
        names,
        "Payer",
        "class Payer { @RequiresPermission(\"pay\") void work(Bank bank) { bank.pay(); } }");

    write(library, "Ledger", "public class Ledger { public void add() {} }");
    write(library, "Keys", "public class Keys { public static <T> void use(T key) {} }");
    write(app, "Audit", "class Audit { void work(Ledger ledger) { ledger.add(); } }");
    write(app, "Cache", "class Cache { void work() { Keys.use(new int[0]); } }");
    library.java(
        "src/test/java/crm/Probe",
        "package crm; class Probe { void work(Ledger ledger) { ledger.add(); } }");

    gradle.compile().result().assertPassed();

    assertThat(built(shop))
        .containsAtLeast("BookOrdering.java", "BookOrdering.class", "DeskGuard.class");
  }

  private void recompilesOnlyWhatAnEditConcerns(Gradle gradle)
      throws IOException, InterruptedException {
    Path guard = shop.folder().resolve("build/classes/java/main/crm/DeskGuard.class");
    FileTime written = Files.getLastModifiedTime(guard);
    write(shop, "Book", "record Book(String title) {}");
    write(shop, "Card", "@WeaklyOrdered(\"number\") record Card(int number) {}");

    Gradle.Run run = gradle.compile();

    run.result().assertPassed();
    assertThat(run.of(":shop:compileJava")).contains("Incremental compilation of");
    assertThat(Files.getLastModifiedTime(guard)).isEqualTo(written);
    assertThat(built(shop)).contains("CardOrdering.class");
    assertThat(built(shop)).containsNoneOf("BookOrdering.java", "BookOrdering.class");
  }

  private void newRequirementsFailUnchangedCallers(Gradle gradle)
      throws IOException, InterruptedException {
    write(shop, "Till", "class Till { %s void open() {} }".formatted(REQUIRES));
    write(shop, "Can", REQUIRES + " @interface Can {}");
    write(
        names, "Names", "@PermissionCatalog class Names { static final String PAY = \"spend\"; }");
    write(library, "Ledger", "public class Ledger { %s public void add() {} }".formatted(REQUIRES));
    write(
        library,
        "Keys",
        "public class Keys { public static <@EqualityComparable T> void use(T key) {} }");
    Map<String, List<String>> expected =
        Map.of(
            ":shop:compileJava",
                List.of("Clerk.java:1 permission.unguarded", "Porter.java:1 permission.unguarded"),
            ":names:compileJava", List.of("Payer.java:1 permission.unguarded"),
            ":library:compileTestJava", List.of("Probe.java:1 permission.unguarded"),
            ":app:compileJava",
                List.of("Audit.java:1 permission.unguarded", "Cache.java:1 concept.unsatisfied"));

    for (String attempt : List.of("the next build", "the rerun")) {
      Gradle.Run run = gradle.compile();

      run.result().assertFailed();
      expected.forEach(
          (task, findings) ->
              assertWithMessage("%s in %s, given %s", task, attempt, run.of(task))
                  .that(
                      Diagnostic.findingsIn(run.of(task)).stream()
                          .map(found -> found.place() + " " + found.code())
                          .toList())
                  .containsExactlyElementsIn(findings));
      assertThat(run.of(":shop:compileJava")).doesNotContain("Full recompilation");
    }
  }

  private static void write(Sources project, String name, String declaration) throws IOException {
    project.java("src/main/java/crm/" + name, "package crm; import dev.precept.*; " + declaration);
  }

  private static List<String> built(Sources project) throws IOException {
    return Repository.files(project.folder().resolve("build"), "").stream()
        .map(file -> file.getFileName().toString())
        .toList();
  }
}

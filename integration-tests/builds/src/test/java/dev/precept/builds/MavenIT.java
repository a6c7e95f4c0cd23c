package dev.precept.builds;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Users' Maven builds, which get none of the JVM flags that Precept's own build has. */
class MavenIT {
  private static final String REQUIREMENT = "@dev.precept.RequiresPermission(\"ledger:purge\")";
  private static final String OPEN_LEDGER = "public interface Ledger { void purge(); }";
  private static final String LEDGER = OPEN_LEDGER.replace("void", REQUIREMENT + " void");
  private static final String GUARDED_LEDGER = "@dev.precept.Guarded " + LEDGER;
  private static final String JOB = "class Job { void run(Ledger ledger) { ledger.purge(); } }";
  private static final String UNGUARDED = "FAILURE permission.unguarded";
  private static final String UNPROCESSED = "FAILURE option permission.unguarded";

  private static Maven maven;

  @TempDir Path folder;

  @BeforeAll
  static void setUpRepository(@TempDir Path shared) throws IOException {
    maven = new Maven(shared);
    maven.repository().stagePrecept();
  }

  @Test
  void readmeSnippetsAreTheWholeSetUp() throws Exception {
    Instructions.assertMavenWorks(maven, folder);
  }

  @Test
  void manualsJavacCommandIsTheWholeSetUp() throws Exception {
    Instructions.assertJavacWorks(maven, folder);
  }

  @Test
  void eachModuleHasItsOwnBaselineAndANoteNamesItsLine() throws Exception {
    Reactor reactor = new Reactor(folder);
    String options =
        """
        <compilerArgs combine.children='append'>
          <arg>-Werror</arg><arg>-Xplugin:Precept baseline=old findings.txt note=ordering</arg>
        </compilerArgs>
        """;
    Sources old = reactor.module("old", "", options);
    old.java("Book", "@dev.precept.WeaklyOrdered(\"titel\") record Book(String title) {}");
    old.java("Card", "@dev.precept.WeaklyOrdered(\"numbr\") record Card(int number) {}");
    new Sources(folder).file("old/old findings.txt", "ordering.key Book");
    reactor.module("lost", "", options).java("Plain", "class Plain {}");

    Reactor.Outcome outcome = reactor.build(maven, "compile");

    assertWithMessage("%s", outcome.log())
        .that(outcome.results())
        .containsExactly("old", "SUCCESS ordering.key", "lost", "FAILURE option");
    assertThat(outcome.log()).containsMatch("INFO.*Card.java:\\[1,\\d+] \\[precept:ordering.key]");
    assertThat(outcome.log()).doesNotContain("titel");
  }

  @Test
  void forbiddenCallFailsEverySetUpAndFailsItAgain() throws Exception {
    Reactor reactor = new Reactor(folder);
    Map<String, String> expected = new TreeMap<>();
    String lombok =
        Reactor.dependency("org.projectlombok", "lombok", System.getProperty("lombok.version"));
    String lombokFirst =
        "<annotationProcessorPaths>%s%s</annotationProcessorPaths>".formatted(lombok, processor());
    String lombokAlone =
        """
        <annotationProcessors>
          <name>lombok.launch.AnnotationProcessorHider$AnnotationProcessor</name>
        </annotationProcessors>
        """;

    writeForbiddenCall(reactor.module("lombok", lombok, lombokFirst))
        .java("Bean", "@lombok.Getter class Bean { int size; int n = new Bean().getSize(); }");
    expected.put("lombok", UNGUARDED);
    writeForbiddenCall(reactor.module("processor-list", lombok, lombokFirst + lombokAlone));
    expected.put("processor-list", UNPROCESSED);
    writeForbiddenCall(reactor.module("proc-none", "", "<proc>none</proc>"));
    expected.put("proc-none", UNPROCESSED);
    writeForbiddenCall(reactor.module("fork", "", "<fork>true</fork>"));
    expected.put("fork", UNGUARDED);
    writeForbiddenCall(
        reactor.module(
            "class-path", processor(), "<annotationProcessorPaths combine.self='override'/>"));
    expected.put("class-path", Runtime.version().feature() < 23 ? UNGUARDED : UNPROCESSED);
    writeForbiddenCall(reactor.module("lenient", "", "<failOnError>false</failOnError>"));
    expected.put("lenient", "SUCCESS permission.unguarded");

    // javac compiles a superclass first, and the classes of one file in their order.
    Sources last = reactor.module("last");
    last.java("Ledger", LEDGER);
    last.java("Job", JOB.replace("class Job", "class Job implements Task"));
    last.java("Task", "interface Task {}");
    expected.put("last", UNGUARDED);
    Sources nested = reactor.module("nested");
    nested.java("Ledger", LEDGER);
    nested.java("Outer", "class Outer { " + JOB + " }");
    expected.put("nested", UNGUARDED);
    Sources second = reactor.module("second-in-file");
    second.java("Ledger", "class First {} " + LEDGER + JOB);
    expected.put("second-in-file", UNGUARDED);

    assertResults(reactor.build(maven, "compile"), expected);
    assertWithMessage("the class that javac wrote before it failed")
        .that(Repository.files(folder.resolve("second-in-file"), "First.class"))
        .isNotEmpty();
    assertResults(reactor.build(maven, "compile"), expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"compile", "package"})
  void changesTakeEffectWithoutClean(String goal) throws Exception {
    Reactor reactor = new Reactor(folder);
    Sources library = reactor.module("library");
    library.java("Ledger", OPEN_LEDGER);
    reactor.module("caller", Reactor.dependency("example", "library", "1"), "").java("Job", JOB);
    Sources single = reactor.module("single");
    single.java("Ledger", OPEN_LEDGER);
    single.java("Job", JOB);
    Sources removed = reactor.module("removed");
    removed.java("Ledger", GUARDED_LEDGER);
    removed.java("Desk", "class Desk { LedgerGuard ledger; }");
    Sources switchedOff = reactor.module("switched-off");
    switchedOff.java("Ledger", GUARDED_LEDGER);
    Reactor.Outcome first = reactor.build(maven, goal);
    assertThat(first.log()).contains("BUILD SUCCESS");

    library.java("Ledger", LEDGER);
    single.java("Ledger", LEDGER);
    removed.java("Ledger", LEDGER);
    switchedOff.java("Ledger", GUARDED_LEDGER.replace("ledger:purge", "ledger:admin"));
    reactor.module("switched-off", "", "<proc>none</proc>");

    Map<String, String> expected =
        new TreeMap<>(
            Map.of(
                "library", "SUCCESS",
                "caller", UNGUARDED,
                "single", UNGUARDED,
                "removed", "FAILURE javac",
                "switched-off", "SUCCESS option"));
    assertResults(reactor.build(maven, goal), expected);
    assertThat(Repository.files(folder.resolve("switched-off"), "LedgerGuard.class")).isEmpty();
    expected.put("switched-off", "SUCCESS");
    assertResults(reactor.build(maven, goal), expected);
  }

  @Test
  void aChangedBodyRechecksTheComparatorsThatRunIt() throws Exception {
    String strict = "<compilerArgs><arg>-Xplugin:Precept error=ordering</arg></compilerArgs>";
    Reactor reactor = new Reactor(folder);
    Sources library = reactor.module("library");
    Sources single = reactor.module("single", "", strict);
    Sources caller =
        reactor.module("caller", Reactor.dependency("example", "library", "1"), strict);
    for (Sources user : List.of(single, caller)) {
      user.java("app/User", Ranks.user("User", true));
    }
    for (Sources owner : List.of(library, single)) {
      owner.java("lib/Ranks", Ranks.library(Ranks.LAWFUL));
    }
    assertThat(reactor.build(maven, "compile").log()).contains("BUILD SUCCESS");

    for (Sources owner : List.of(library, single)) {
      owner.java("lib/Ranks", Ranks.library(Ranks.BROKEN));
    }
    String refuted = "FAILURE ordering.law";
    assertResults(
        reactor.build(maven, "compile"),
        Map.of("library", "SUCCESS", "single", refuted, "caller", refuted));
  }

  @Test
  void lombokAfterPreceptRunsAndPreceptAloneDrawsNoLint() throws Exception {
    Reactor reactor = new Reactor(folder);
    String lombok =
        Reactor.dependency("org.projectlombok", "lombok", System.getProperty("lombok.version"));
    reactor
        .module(
            "ship",
            lombok,
            "<annotationProcessorPaths>%s%s</annotationProcessorPaths>"
                .formatted(processor(), lombok))
        .java("Hatch", Files.readString(Programs.sources("cleanup").get(0)));
    reactor
        .module(
            "strict",
            "",
            "<compilerArgs><arg>-Xlint:processing</arg><arg>-Werror</arg></compilerArgs>")
        .java("Ledger", GUARDED_LEDGER);

    assertResults(reactor.build(maven, "compile"), Map.of("ship", "SUCCESS", "strict", "SUCCESS"));
    assertThat(new Javac(folder.resolve("ship/target/classes")).run("Hatch").assertPassed())
        .isEqualTo("closed");
  }

  @Test
  void dependingOnPreceptBringsInNothingElse() throws Exception {
    Reactor reactor = new Reactor(folder);
    String tools =
        Reactor.dependency("dev.precept", "precept-language-server", LocalRepository.VERSION)
            + Reactor.dependency("dev.precept", "precept-cli", LocalRepository.VERSION);
    reactor
        .module("user", processor() + tools, "<verbose>true</verbose>")
        .java("Empty", "class Empty {}");

    String classPath =
        reactor
            .build(maven, "compile")
            .log()
            .lines()
            .filter(line -> line.contains("search path for class files"))
            .findFirst()
            .orElseThrow();
    assertThat(
            Pattern.compile("[\\w.-]+\\.jar")
                .matcher(classPath)
                .results()
                .map(jar -> jar.group())
                .toList())
        .containsExactlyElementsIn(
            Jars.PUBLISHED.stream()
                .filter(module -> !module.contains("spring"))
                .map(module -> LocalRepository.fileName(module, ".jar"))
                .toList());
  }

  private static String processor() {
    return Reactor.dependency("dev.precept", "precept-processor", LocalRepository.VERSION);
  }

  private static Sources writeForbiddenCall(Sources module) throws IOException {
    module.java("Ledger", GUARDED_LEDGER);
    module.java("Job", JOB);
    return module;
  }

  private static void assertResults(Reactor.Outcome outcome, Map<String, String> expected) {
    assertWithMessage("%s", outcome.log())
        .that(outcome.results())
        .containsExactlyEntriesIn(expected);
  }
}

package dev.precept.builds;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Precept in one compilation with other processors and plugins. */
class OtherToolsTest {
  enum Order {
    PRECEPT_FIRST,
    PRECEPT_LAST
  }

  private static final String PRECEPT = "dev.precept.processor.PreceptProcessor";
  private static final String SEAT = "@dev.precept.TotallyOrdered record Seat(int row) {}";
  private static final List<Path> LOMBOK = Jars.tools("lombok");

  @TempDir Path classes;

  @ParameterizedTest
  @EnumSource
  void lombok(Order order) throws Exception {
    Javac javac = beside(LOMBOK, order).libraries(LOMBOK);
    Markers.assertFindings(javac, Programs.sources("lombok"));
    assertThat(javac.run("bank.Account").assertPassed())
        .isEqualTo("[true, 2, 3, 1, 4, [card:read]]");

    Markers.assertFindings(javac, Programs.sources("lombok", "lombok-mistakes"));
  }

  @ParameterizedTest
  @EnumSource
  void lombokRunsWhereOnlyPreceptsAnnotationsShow(Order order) throws Exception {
    Javac javac = beside(LOMBOK, order).libraries(LOMBOK);
    javac.compile(Programs.sources("cleanup")).assertPassed();
    assertThat(javac.run("Hatch").assertPassed()).isEqualTo("closed");
  }

  @Test
  void lombokRunsWhenNamedLaterThanItStandsOnThePath() throws Exception {
    Javac javac =
        beside(LOMBOK, Order.PRECEPT_LAST)
            .libraries(LOMBOK)
            .options(
                "-processor",
                PRECEPT + ",lombok.launch.AnnotationProcessorHider$AnnotationProcessor");
    javac.compile(Programs.sources("cleanup")).assertPassed();
    assertThat(javac.run("Hatch").assertPassed()).isEqualTo("closed");
  }

  @Test
  void aLaterProcessorRunsWhetherRegisteredOrNamed(@TempDir Path folder) throws Exception {
    String greedy = GreedyProcessor.class.getName();
    List<Path> sources = List.of(new Sources(folder).java("Seat", SEAT));
    List<Path> unregistered = List.of(Repository.artifactOf(GreedyProcessor.class));
    Path services = folder.resolve("services");
    new Sources(services).file("META-INF/services/javax.annotation.processing.Processor", greedy);
    for (Javac javac :
        List.of(
            beside(unregistered, Order.PRECEPT_FIRST).processorsAfter(List.of(services)),
            beside(unregistered, Order.PRECEPT_FIRST)
                .options("-processor", PRECEPT + "," + greedy))) {
      assertThat(javac.options("-XprintProcessorInfo").compile(sources).assertPassed())
          .containsMatch(greedy + " matches \\[[^]]*TotallyOrdered");
    }
  }

  @ParameterizedTest
  @EnumSource
  void besideLombokEveryAnnotationIsClaimed(Order order, @TempDir Path folder) throws Exception {
    Path bean = new Sources(folder).java("Bean", "@lombok.Getter class Bean { int size; }");
    beside(LOMBOK, order)
        .libraries(LOMBOK)
        .options("-Xlint:processing", "-Werror")
        .compile(List.of(bean, new Sources(folder).java("Seat", SEAT)))
        .assertPassed();
  }

  @Test
  void aLibrarysUseOfLombokDelaysNothing(@TempDir Path folder, @TempDir Path library)
      throws Exception {
    Sources sources = new Sources(folder);
    Path base = sources.java("Base", "public class Base { @lombok.NonNull String name = \"\"; }");
    new Javac(library).libraries(LOMBOK).compile(List.of(base)).assertPassed();

    Path user =
        sources.java(
            "User",
            """
            @dev.precept.Guarded @dev.precept.WeaklyOrdered("name")
            class User extends Base {
              UserGuard guard;
              UserOrdering order;
            }
            """);
    Markers.assertFindings(new Javac(classes).libraries(List.of(library)), List.of(user));
  }

  @ParameterizedTest
  @EnumSource
  void autoValue(Order order) throws Exception {
    Javac javac =
        beside(Jars.tools("auto-value"), order).libraries(Jars.tools("auto-value-annotations"));
    Markers.assertFindings(javac, Programs.sources("autovalue"));
    assertThat(javac.run("zoo.Zoo").assertPassed())
        .isEqualTo("[true, true, oats, hay, bee, 5, 1, 2]");

    Markers.assertFindings(javac, Programs.sources("autovalue", "autovalue-mistakes"));
  }

  @Test
  void generatedCodePassesErrorProneAndNullAway() throws Exception {
    Markers.assertFindings(withErrorProne(), Programs.sources("generators", "nullness"));
  }

  @Test
  void eachToolReportsItsFindings() throws Exception {
    assertThat(
            Markers.assertFindings(
                withErrorProne(), Programs.sources("nullness", "nullness-mistakes")))
        .containsMatch("(?s)\\[SelfEquals].*\\[NullAway]");
  }

  @Test
  void theSearchReadsOtherFilesBesideErrorProne(@TempDir Path folder) throws Exception {
    Sources sources = new Sources(folder);
    Path ranks = sources.java("lib/Ranks", Ranks.library(Ranks.BROKEN));
    Path user = sources.java("app/User", Ranks.user("User", true));
    String output = withErrorProne().compile(List.of(ranks, user)).assertPassed();
    assertThat(Diagnostic.findingsIn(output).stream().map(Diagnostic::place).toList())
        .containsExactly("User.java:3");
  }

  private Javac beside(List<Path> tool, Order order) {
    Javac javac = new Javac(classes);
    return order == Order.PRECEPT_FIRST
        ? javac.processorsAfter(tool)
        : javac.processorsBefore(tool);
  }

  /** With just the flags that Error Prone and NullAway themselves need. */
  private Javac withErrorProne() {
    Javac javac =
        beside(
                Jars.tools(
                    "error_prone_core", "dataflow-errorprone", "nullaway", "dataflow-nullaway"),
                Order.PRECEPT_LAST)
            .libraries(Jars.JSPECIFY)
            .options("-XDcompilePolicy=simple", "--should-stop=ifError=FLOW")
            .options(
                "-Xplugin:ErrorProne -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=shop");
    Stream.of("api", "file", "main", "model", "parser", "processing", "tree", "util")
        .forEach(name -> javac.options("-J--add-exports=" + internal(name)));
    Stream.of("code", "comp").forEach(name -> javac.options("-J--add-opens=" + internal(name)));
    return javac;
  }

  private static String internal(String javacPackage) {
    return "jdk.compiler/com.sun.tools.javac." + javacPackage + "=ALL-UNNAMED";
  }
}

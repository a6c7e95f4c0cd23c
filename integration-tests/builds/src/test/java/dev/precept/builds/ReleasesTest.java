package dev.precept.builds;

import static com.google.common.truth.Truth.assertThat;
import static dev.precept.builds.Toolchain.TODAY;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Programs written against a release keep working, and what they stored opens whole. If one of
 * these tests fails, mend the product and not the fixture.
 */
class ReleasesTest {
  private static final String RELEASES = "dev.precept.builds.Release#all";

  @TempDir Path classes;

  @ParameterizedTest
  @MethodSource(RELEASES)
  void itsApiHasOnlyGrown(Release release) throws Exception {
    assertThat(TODAY.api().breaksOf(release.lines("api.txt"))).isEmpty();
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void flagsCanNameEachOfItsCodes(Release release) throws Exception {
    List<Path> source = List.of(new Sources(classes).java("Empty", "class Empty {}"));
    String flag = "-Xplugin:Precept error=" + String.join(",", release.lines("codes.txt"));
    assertThat(TODAY.compile(source, classes, List.of(), flag).assertPassed()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void mistakesDrawTheSameCodesUnderItsFlags(Release release) throws Exception {
    List<String> codes = release.lines("codes.txt");
    List<String> findings =
        TODAY.findings(release, classes).stream()
            // A later release may add new kinds of warning.
            .filter(each -> each.contains(" error ") || codes.stream().anyMatch(each::endsWith))
            .toList();
    assertThat(findings).containsExactlyElementsIn(release.lines("findings.txt"));
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void itsPolicyFilesGrantTheSame(Release release) throws Exception {
    assertPrints(
        release,
        "grants.txt",
        List.of(release.jar()),
        "depot.Grants",
        release.input("policies").toString());
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void itsGeneratedCodeRunsOnTodaysRuntime(Release release) throws Exception {
    assertPrints(release, "library.txt", List.of(release.jar()), "depot.Main");
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void itsGeneratedCodeReadsWhatItStored(Release release) throws Exception {
    assertReadsWhatWasStored(release, List.of(release.jar()));
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void todaysProcessorBuildsOnItsJar(Release release) throws Exception {
    assertThat(TODAY.runClient(release, classes))
        .containsExactlyElementsIn(release.lines("client.txt"))
        .inOrder();
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void itsSourcesCompileToTheSameNamesBehaviourAndFormats(Release release) throws Exception {
    TODAY.compile(release.sources("library"), classes, List.of()).assertPassed();
    ApiListing generated = new ApiListing().addGenerated(classes, TODAY.runtime());
    assertThat(generated.breaksOf(release.lines("generated-api.txt"))).isEmpty();
    assertPrints(release, "library.txt", List.of(classes), "depot.Main");
    assertReadsWhatWasStored(release, List.of(classes));
  }

  private static void assertReadsWhatWasStored(Release release, List<Path> program)
      throws Exception {
    String stored = release.recorded("stored").toString();
    assertPrints(release, "stored.txt", program, "depot.Stored", "read", stored);
  }

  private static void assertPrints(
      Release release, String recorded, List<Path> program, String... mainAndArguments)
      throws Exception {
    assertThat(TODAY.run(program, mainAndArguments))
        .containsExactlyElementsIn(release.lines(recorded))
        .inOrder();
  }
}

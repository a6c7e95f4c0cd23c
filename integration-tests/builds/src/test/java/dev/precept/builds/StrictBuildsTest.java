package dev.precept.builds;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Generated code under every lint of javac, on the class path and in named modules. */
class StrictBuildsTest {
  private static final String SHOP_OUTPUT = "[[A, b], [4, 1, 0], 7, 5, 8, denied]";

  @TempDir Path folder;
  @TempDir Path classes;

  @Test
  void onTheClassPath() throws Exception {
    Javac javac = new Javac(classes).options("-Xlint:all", "-Xdoclint:all,-missing", "-Werror");
    assertThat(javac.compile(Programs.sources("generators")).assertPassed()).isEmpty();
    assertThat(javac.run("shop.Main").assertPassed()).isEqualTo(SHOP_OUTPUT);
  }

  @Test
  void inAModuleWithNoJSpecify() throws Exception {
    List<Path> sources =
        inModule(
            "module shop { requires transitive dev.precept.runtime; exports shop; }", "generators");
    Javac javac = new Javac(classes).modular().options("-Xlint:all", "-Werror");
    assertThat(javac.compile(sources).assertPassed()).isEmpty();
    assertThat(javac.run("shop/shop.Main").assertPassed()).isEqualTo(SHOP_OUTPUT);
  }

  @Test
  void inANullMarkedModuleThatExportsNothing() throws Exception {
    List<Path> sources =
        inModule(
            """
            @org.jspecify.annotations.NullMarked
            module shop { requires dev.precept.runtime; requires static org.jspecify; }
            """,
            "generators",
            "nullness");
    // Beside any processor, the lint "processing" lists JSpecify's annotations as unclaimed.
    Javac javac =
        new Javac(classes)
            .modular()
            .libraries(Jars.JSPECIFY)
            .options("-Xlint:all,-processing", "-Werror");
    assertThat(javac.compile(sources).assertPassed()).isEmpty();
    assertThat(javac.run("shop/shop.Main").assertPassed()).isEqualTo(SHOP_OUTPUT);
  }

  @Test
  void aRequirementInPackageInfoIsRefused() throws Exception {
    Path info =
        new Sources(folder)
            .java(
                "shop/package-info",
                """
                @Staff // expect: permission.definition
                package shop;
                """);
    Path staff =
        new Sources(folder)
            .java(
                "shop/Staff",
                "package shop; @dev.precept.RequiresPermission(\"staff\") @interface Staff {}");
    Markers.assertFindings(new Javac(classes), List.of(info, staff));
  }

  @Test
  void aMalformedArgumentIsReportedThoughNoClassIsAnalysed() throws Exception {
    Javac javac = new Javac(classes).options("-proc:only", "-Xplugin:Precept eror=ordering");
    assertThat(javac.compile(Programs.sources("java8")).assertFailed())
        .contains("[precept:option] the plugin has no option \"eror=ordering\"");
  }

  private List<Path> inModule(String descriptor, String... programs) throws Exception {
    List<Path> sources = new ArrayList<>(Programs.sources(programs));
    sources.add(new Sources(folder).java("module-info", descriptor));
    return sources;
  }
}

package dev.precept.builds;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Eclipse's compiler runs no plugin, so the processor takes the options. */
class EclipseOptionsTest {
  @Test
  void findingsObeySeveritiesAndTheBaseline(@TempDir Path folder)
      throws IOException, InterruptedException {
    Sources sources = new Sources(folder);
    Path baseline = sources.file("old findings.txt", "ordering.key Shop$Book");
    Path shop =
        sources.java(
            "Shop",
            """
            import dev.precept.*;
            @SuppressWarnings("precept:ordring")
            class Shop {
              @WeaklyOrdered("titel") record Book(String title) {}
              @WeaklyOrdered("numbr") record Card(int number) {}
            }
            """);

    String output =
        new Ecj(folder, List.of())
            .compile(List.of(shop), "-Aprecept=off=no-plugin warn=ordering baseline=" + baseline)
            .assertPassed();

    assertThat(output).contains("numbr");
    assertThat(output).contains("fix: write precept:ordering");
    assertThat(output).doesNotContainMatch("titel|no-plugin");
  }
}

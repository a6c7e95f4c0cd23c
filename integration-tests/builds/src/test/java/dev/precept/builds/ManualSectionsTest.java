package dev.precept.builds;

import static com.google.common.truth.Truth.assertThat;

import dev.precept.processor.diagnostic.Code;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ManualSectionsTest {
  @ParameterizedTest
  @EnumSource
  void eachCodeLinksToAHeadingOfTheManual(Code code) throws IOException {
    String[] link = code.manualSection().split("#", -1);
    List<String> anchors =
        Files.readAllLines(Repository.ROOT.resolve(link[0])).stream()
            .filter(line -> line.startsWith("## "))
            .map(heading -> heading.replaceAll("[^a-z-]", ""))
            .toList();
    assertThat(anchors).contains(link[1]);
  }
}

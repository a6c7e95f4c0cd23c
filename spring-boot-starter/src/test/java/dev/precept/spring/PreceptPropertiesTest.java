package dev.precept.spring;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.mock.env.MockEnvironment;

class PreceptPropertiesTest {
  @Test
  void theMetadataListsEveryPropertyAndNoOther() throws IOException {
    String metadata =
        Files.readString(Path.of("src/main/resources/META-INF/spring-configuration-metadata.json"));
    List<String> described =
        Pattern.compile("\"name\": \"precept\\.([a-z-]+)\",\n")
            .matcher(metadata)
            .results()
            .map(name -> name.group(1))
            .toList();

    assertThat(described)
        .containsExactlyElementsIn(
            Stream.of(PreceptProperties.class.getRecordComponents())
                .map(each -> each.getName().replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT))
                .toList());
  }

  @Test
  void aMisspeltValueIsRefused() {
    MockEnvironment environment = new MockEnvironment().withProperty("precept.scopes", "limited");

    assertThat(assertThrows(BindException.class, () -> PreceptProperties.of(environment)))
        .hasMessageThat()
        .contains("precept.scopes");
  }
}

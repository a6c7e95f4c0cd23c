package dev.precept.builds;

import static com.google.common.truth.Truth.assertThat;
import static dev.precept.processor.diagnostic.Code.INTERNAL;
import static dev.precept.processor.diagnostic.Code.NO_PLUGIN;
import static dev.precept.processor.diagnostic.Code.NO_RUNTIME;
import static dev.precept.processor.diagnostic.Code.OPTION;

import dev.precept.processor.diagnostic.Code;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Keeps the page of codes complete. {@link DocsTest} compiles its examples. */
class CodesPageTest {
  static final Path FILE = Repository.ROOT.resolve("docs/reference/codes.md");

  private static final Set<Code> OF_THE_SET_UP = Set.of(NO_RUNTIME, NO_PLUGIN, OPTION, INTERNAL);

  @Test
  void eachCodeHasOneSection() throws IOException {
    assertThat(Page.read(FILE).sections())
        .containsExactlyElementsIn(Stream.of(Code.values()).map(Code::id).toList());
  }

  @ParameterizedTest
  @EnumSource
  void aWrongExampleComesBeforeARightOne(Code code) throws IOException {
    List<Page.Block> examples = Page.read(FILE).blocksUnder(code.id());
    assertThat(examples).hasSize(2);
    if (!OF_THE_SET_UP.contains(code)) {
      assertThat(examples.stream().map(Page.Block::language)).containsExactly("java", "java");
      assertThat(examples.get(0).text()).containsMatch("// expect( warning| note)?: " + code.id());
      assertThat(examples.get(1).text()).doesNotContainMatch("// expect|SuppressWarnings");
    }
  }
}

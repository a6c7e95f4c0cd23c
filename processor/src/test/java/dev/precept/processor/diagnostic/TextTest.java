package dev.precept.processor.diagnostic;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TextTest {
  @Test
  void quoteReadsAsAJavaLiteral() {
    assertThat(Text.quote("a\"b\\c\té")).isEqualTo("\"a\\\"b\\\\c\\té\"");
  }

  @Test
  void quoteShowsWhatWouldHideOrDriveATerminal() {
    String hidden = new String(new int[] {0x1b, 0xa0, 0x200b, 0x202e, 0x2028}, 0, 5);
    assertThat(Text.quote(hidden)).isEqualTo("\"\\u001b\\u00a0\\u200b\\u202e\\u2028\"");
  }

  @Test
  void longQuoteIsCutShort() {
    assertThat(Text.quote("x".repeat(100_000))).isEqualTo('"' + "x".repeat(120) + "...\"");
  }

  @Test
  void listReadsAsProse() {
    assertThat(Text.join(List.of(), "or")).isEmpty();
    assertThat(Text.join(List.of("a"), "or")).isEqualTo("a");
    assertThat(Text.join(List.of("a", "b", "c"), "or")).isEqualTo("a, b or c");
  }

  @Test
  void usersTextCannotAddALineToAMessage() {
    Finding finding =
        Code.ORDERING_KEY.error(Location.COMPILATION, "a\nb").because("c\r\nd").fix("e\nfix: f");
    assertThat(finding.message())
        .isEqualTo("[precept:ordering.key] a\\nb\n  c\\r\\nd\n  fix: e\\nfix: f");
  }
}

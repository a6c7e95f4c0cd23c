package dev.precept.processor.interpreter.jdk;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The JDK methods that may be run for real, as {@code allowed-calls.txt} lists them. */
final class AllowList {
  /** What a method's time and memory grow with. */
  enum Growth {
    OPERAND_SIZES,
    /** Its int arguments too, as for {@code repeat} or {@code pow}. */
    COUNTS
  }

  // Searching a class's text costs a cold JVM less than building a table of all methods.
  private static final Map<String, String> SECTIONS = read();

  private AllowList() {}

  /** Whether objects of the class with that internal name are real ones. */
  static boolean isNativeClass(String name) {
    String section = SECTIONS.get(name);
    return section != null && !section.startsWith(" inherited");
  }

  /** Null if the method is not allowed. A bridge counts as the method that it leads to. */
  static @Nullable Growth growthOf(String owner, String name, String descriptor) {
    String section = SECTIONS.getOrDefault(owner, "");
    int start =
        section.indexOf("\n  " + name + descriptor.substring(0, descriptor.indexOf(')') + 1));
    if (start < 0) {
      return null;
    }
    int end = section.indexOf('\n', start + 1);
    return section.substring(start, end).endsWith(" counted")
        ? Growth.COUNTS
        : Growth.OPERAND_SIZES;
  }

  private static Map<String, String> read() {
    String text;
    try (InputStream list = AllowList.class.getResourceAsStream("allowed-calls.txt")) {
      text = new String(Objects.requireNonNull(list).readAllBytes(), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // Git may have checked the file out with Windows line ends.
    text = text.replace("\r", "");
    Map<String, String> sections = new HashMap<>();
    for (int gap = text.indexOf("\n\n"); gap >= 0; ) {
      int start = gap + 2;
      int end = start;
      while (text.charAt(end) > ' ') {
        end++;
      }
      gap = text.indexOf("\n\n", end);
      sections.put(
          text.substring(start, end), text.substring(end, gap < 0 ? text.length() : gap + 1));
    }
    return sections;
  }
}

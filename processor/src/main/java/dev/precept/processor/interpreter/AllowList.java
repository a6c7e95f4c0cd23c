package dev.precept.processor.interpreter;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;

/** The JDK methods that may be run for real, as {@code allowed-calls.txt} lists them. */
final class AllowList {
  /** What a method's time and memory grow with. */
  enum Growth {
    OPERAND_SIZES,
    /** Its int arguments too, as for {@code repeat} or {@code pow}. */
    COUNTS
  }

  // Searching the text costs a cold JVM less than building a table of it.
  private static final String TEXT = read();

  private AllowList() {}

  /** Takes the class's internal name, such as {@code java/lang/String}. */
  static boolean hasClass(String owner) {
    return TEXT.contains("\n" + owner + "\n");
  }

  /** Empty if the method is not allowed. */
  static Optional<Growth> growthOf(String owner, String name, String descriptor) {
    int start = TEXT.indexOf("\n" + owner + "\n");
    if (start < 0) {
      return Optional.empty();
    }
    int end = TEXT.indexOf("\n\n", start + 1);
    String methods = TEXT.substring(start, end < 0 ? TEXT.length() : end + 1);
    String line = "\n  " + name + descriptor;
    if (methods.contains(line + " counted\n")) {
      return Optional.of(Growth.COUNTS);
    }
    return methods.contains(line + "\n") ? Optional.of(Growth.OPERAND_SIZES) : Optional.empty();
  }

  private static String read() {
    try (InputStream list = AllowList.class.getResourceAsStream("allowed-calls.txt")) {
      return new String(Objects.requireNonNull(list).readAllBytes(), StandardCharsets.US_ASCII);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

package dev.precept.lsp.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the text that a build hands to javac. */
final class CompilerSettings {
  private static final Pattern RELEASE = Pattern.compile("(?:1\\.)?(\\d{1,4})");

  private CompilerSettings() {}

  static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException unsetOrUnknown) {
      return UTF_8;
    }
  }

  static OptionalInt release(String level) {
    Matcher number = RELEASE.matcher(level);
    return number.matches()
        ? OptionalInt.of(Integer.parseInt(number.group(1)))
        : OptionalInt.empty();
  }

  static List<String> pluginArguments(List<String> arguments) {
    return arguments.stream()
        .map(argument -> List.of(argument.replace("\"", "").strip().split("\\s+", -1)))
        .filter(words -> words.get(0).equals("-Xplugin:Precept"))
        .flatMap(words -> words.stream().skip(1))
        .toList();
  }

  /** The last value of an option, which follows it as the next argument or after an equals sign. */
  static Optional<String> valueOf(List<String> arguments, String... spellings) {
    for (int i = arguments.size() - 1; i >= 0; i--) {
      String[] parts = arguments.get(i).split("=", 2);
      if (List.of(spellings).contains(parts[0])) {
        return parts.length == 2
            ? Optional.of(parts[1])
            : arguments.stream().skip(i + 1L).findFirst();
      }
    }
    return Optional.empty();
  }
}

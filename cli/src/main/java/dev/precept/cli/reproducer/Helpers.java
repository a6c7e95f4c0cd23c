package dev.precept.cli.reproducer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The methods and classes that a reproducer may need. Each program gets only those that it uses.
 */
final class Helpers {
  /**
   * In {@code helpers.txt}, each starts with a line that gives the text which shows a use of it.
   */
  private static final Map<String, String> BY_USE = load();

  private Helpers() {}

  static String usedBy(String main) {
    Set<String> used = new HashSet<>();
    Deque<String> pending = new ArrayDeque<>(List.of(main));
    while (!pending.isEmpty()) {
      String code = pending.remove();
      BY_USE.forEach(
          (use, helper) -> {
            if (Pattern.compile("(?<![\\w.])" + Pattern.quote(use)).matcher(code).find()
                && used.add(use)) {
              pending.add(helper);
            }
          });
    }
    return BY_USE.entrySet().stream()
        .filter(helper -> used.contains(helper.getKey()))
        .map(helper -> "\n" + helper.getValue().indent(2).replaceAll("(?m) +$", ""))
        .collect(joining());
  }

  private static Map<String, String> load() {
    try (InputStream in =
        Objects.requireNonNull(Helpers.class.getResourceAsStream("helpers.txt"))) {
      Map<String, String> helpers = new LinkedHashMap<>();
      Pattern.compile("(?m)^==== ")
          .splitAsStream(new String(in.readAllBytes(), UTF_8))
          .filter(section -> !section.isEmpty())
          .forEach(
              section ->
                  helpers.put(
                      section.lines().findFirst().orElseThrow(),
                      section.lines().skip(1).collect(joining("\n")).strip()));
      return helpers;
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }
}

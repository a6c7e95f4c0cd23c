package dev.precept.builds;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Damages a source as unfinished edits do. */
record Mutator(Random random) {
  // Words within strings are tokens too, so that keys and permissions are damaged.
  private static final Pattern TOKEN = Pattern.compile("(?U)(?:\\w+|\\S)\\s*");
  private static final Pattern LINE = Pattern.compile(".*\\R");
  private static final Pattern COMMENT = Pattern.compile("(?s:/\\*.*?\\*/)|//.*");

  String damage(String source) {
    String damaged = COMMENT.matcher(source).replaceAll("");
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      damaged = edit(damaged);
    }
    return damaged;
  }

  private String edit(String source) {
    List<String> lines = split(LINE, source);
    List<String> tokens = split(TOKEN, source);
    if (lines.isEmpty() || tokens.isEmpty()) {
      return source;
    }
    return switch (random.nextInt(12)) {
      case 0 -> source.substring(0, random.nextInt(source.length()));
      case 1 -> closed(String.join("", lines.subList(0, random.nextInt(lines.size()))));
      case 2 -> shuffleSome(lines);
      case 3 -> shuffleSome(tokens);
      case 4, 5 -> deleteOne(lines);
      case 6 -> deleteOne(tokens);
      case 7 -> copyOne(lines);
      default -> confuseNames(tokens);
    };
  }

  private String shuffleSome(List<String> parts) {
    int from = random.nextInt(parts.size());
    int to = Math.min(parts.size(), from + 2 + random.nextInt(4));
    Collections.shuffle(parts.subList(from, to), random);
    return String.join("", parts);
  }

  private String deleteOne(List<String> parts) {
    parts.remove(random.nextInt(parts.size()));
    return String.join("", parts);
  }

  private String copyOne(List<String> parts) {
    parts.add(random.nextInt(parts.size()), parts.get(random.nextInt(parts.size())));
    return String.join("", parts);
  }

  /** This mostly still parses, and so gets furthest into the compiler. */
  private String confuseNames(List<String> tokens) {
    boolean types = random.nextBoolean();
    int[] names =
        IntStream.range(0, tokens.size())
            .filter(i -> Character.isLetter(tokens.get(i).charAt(0)))
            .filter(i -> Character.isUpperCase(tokens.get(i).charAt(0)) == types)
            .toArray();
    if (names.length > 0) {
      String other = tokens.get(names[random.nextInt(names.length)]).strip();
      int at = names[random.nextInt(names.length)];
      tokens.set(at, tokens.get(at).replace(tokens.get(at).strip(), other));
    }
    return String.join("", tokens);
  }

  private static String closed(String source) {
    int open = source.chars().map(c -> c == '{' ? 1 : c == '}' ? -1 : 0).sum();
    return source + "}".repeat(Math.max(0, open));
  }

  private static List<String> split(Pattern part, String source) {
    return new ArrayList<>(part.matcher(source).results().map(MatchResult::group).toList());
  }
}

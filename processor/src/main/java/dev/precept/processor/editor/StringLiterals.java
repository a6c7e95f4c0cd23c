package dev.precept.processor.editor;

import dev.precept.processor.diagnostic.Report.Span;
import dev.precept.processor.diagnostic.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The characters of the string literals in an expression, each with its place in the file. */
final class StringLiterals {
  private static final Pattern CHARACTER =
      Pattern.compile(
          "\\\\(?:u+(\\p{XDigit}{4})|([0-3][0-7]{2}|[0-7]{1,2})|(.))|[\\s\\S]", Pattern.DOTALL);

  private record Place(Span character, Span literal) {}

  private final StringBuilder characters = new StringBuilder();
  private final List<Place> places = new ArrayList<>();

  StringLiterals(Span expression, SourceText text) {
    text.tokens(expression)
        .filter(token -> text.has("\"", token.start()))
        .forEach(literal -> read(literal, text.of(literal)));
  }

  /**
   * Where one literal spells the word. Constants and a text block's margin shift the offsets, so
   * the word is known by how many like it come before.
   */
  Optional<Span> find(Word word) {
    List<Integer> meant = occurrences(word.text(), word.value());
    List<Integer> written = occurrences(word.text(), characters.toString());
    if (meant.isEmpty() || meant.size() != written.size()) {
      return Optional.empty();
    }
    int start = written.get(meant.indexOf(word.start()));
    Place first = places.get(start);
    Place last = places.get(start + word.text().length() - 1);
    return first.literal.equals(last.literal)
        ? Optional.of(new Span(first.character.start(), last.character.end()))
        : Optional.empty();
  }

  private void read(Span literal, String source) {
    int quotes = source.startsWith("\"\"\"") ? 3 : 1;
    Matcher found =
        CHARACTER.matcher(source).region(quotes, Math.max(quotes, source.length() - quotes));
    while (found.find()) {
      Span character = new Span(literal.start() + found.start(), literal.start() + found.end());
      characters.append(meaning(found));
      while (places.size() < characters.length()) {
        places.add(new Place(character, literal));
      }
    }
  }

  private static String meaning(Matcher character) {
    if (character.group(1) != null) {
      return Character.toString(Integer.parseInt(character.group(1), 16));
    } else if (character.group(2) != null) {
      return Character.toString(Integer.parseInt(character.group(2), 8));
    }
    int escape = character.group(3) == null ? -1 : "bstnfr\"'\\".indexOf(character.group(3));
    return escape < 0 ? character.group() : "\b \t\n\f\r\"'\\".substring(escape, escape + 1);
  }

  private static List<Integer> occurrences(String part, String whole) {
    List<Integer> starts = new ArrayList<>();
    for (int at = whole.indexOf(part);
        at >= 0 && !part.isEmpty();
        at = whole.indexOf(part, at + 1)) {
      starts.add(at);
    }
    return starts;
  }
}

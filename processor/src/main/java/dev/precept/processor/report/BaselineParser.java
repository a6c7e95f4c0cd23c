package dev.precept.processor.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Spelling;
import dev.precept.processor.diagnostic.Text;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a baseline file, whichever editor saved it. It needs no compiler. */
public final class BaselineParser {
  /**
   * A line that was left out.
   *
   * @param malformed false if the line is clear, but lists what no baseline can accept
   */
  public record Problem(int line, boolean malformed, String summary, String fix) {}

  private static final Pattern ENTRY =
      Pattern.compile(
          "(?<code>[\\w.:*-]+) (?<class>[\\p{javaJavaIdentifierPart}.-]+)"
              + "(?:#(?<member>\\p{javaJavaIdentifierPart}*|<init>|<clinit>))?"
              + "(?: (?<count>[1-9]\\d{0,5}))?(?: #(?: .*)?)?");
  // Two files that were joined have a byte order mark in the middle.
  private static final Pattern SPACE = Pattern.compile("[\\h\\v\\uFEFF\\u200B\\x1A]+");

  private final List<String> comments = new ArrayList<>();
  private final Map<Baseline.Entry, Integer> counts = new HashMap<>();
  private final Consumer<Problem> problems;

  private BaselineParser(Consumer<Problem> problems) {
    this.problems = problems;
  }

  public static Baseline parse(byte[] file, Consumer<Problem> problems) {
    BaselineParser parser = new BaselineParser(problems);
    List<String> lines = Normalizer.normalize(decode(file), Normalizer.Form.NFC).lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      String line = SPACE.matcher(lines.get(i)).replaceAll(" ").strip();
      if (line.startsWith("#")) {
        parser.comments.add(line);
      } else if (!line.isEmpty()) {
        parser.readEntry(line, i + 1);
      }
    }
    return new Baseline(parser.comments, parser.counts);
  }

  private void readEntry(String line, int number) {
    Matcher entry = ENTRY.matcher(line);
    if (!entry.matches()) {
      String fix =
          "write a code, class#member and a count if above one,"
              + " as in ordering.law shop.Order#compareTo 2";
      problems.accept(new Problem(number, true, Text.quote(line) + " is not an entry", fix));
      return;
    }
    String id = entry.group("code");
    Optional<Code> code = Code.withId(id);
    if (code.isEmpty()) {
      List<String> ids = Arrays.stream(Code.values()).map(Code::id).toList();
      String fix =
          Spelling.advice(
              Spelling.nearest(id, ids), "name a code as a message shows it after \"precept:\"");
      problems.accept(
          new Problem(number, true, Text.quote(id) + " is not one of Precept's codes", fix));
    } else if (!code.get().fitsBaseline()) {
      problems.accept(
          new Problem(
              number, false, "no baseline drops " + id, "remove the line, and fix the finding"));
    } else {
      Member member =
          new Member(entry.group("class"), requireNonNullElse(entry.group("member"), ""));
      int count = Integer.parseInt(requireNonNullElse(entry.group("count"), "1"));
      counts.merge(new Baseline.Entry(code.get(), member), count, Integer::sum);
    }
  }

  /** Windows tools write UTF-16 or a one-byte code page, where others write UTF-8. */
  private static String decode(byte[] file) {
    if (file.length >= 2) {
      if (file[0] == (byte) 0xFE || file[0] == 0) {
        return new String(file, UTF_16BE);
      } else if (file[0] == (byte) 0xFF || file[1] == 0) {
        return new String(file, UTF_16LE);
      }
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(file)).toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(file, ISO_8859_1);
    }
  }
}

package dev.precept.processor.path;

import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.diagnostic.Word;
import java.util.List;
import java.util.regex.MatchResult;

/**
 * Thrown for a key that cannot be parsed or resolved. Its reader turns it into a finding and
 * continues with the next key.
 */
public final class InvalidKeyException extends Exception {
  private static final long serialVersionUID = 1L;

  /** Stands for the last word of a key. */
  public static final int LAST_WORD = Integer.MAX_VALUE;

  private static final int WHOLE_KEY = -1;

  private final String summary;
  private final String fix;
  private final int word;
  private final transient List<String> corrections;

  public InvalidKeyException(String summary, String fix) {
    this(summary, fix, WHOLE_KEY, List.of());
  }

  private InvalidKeyException(String summary, String fix, int word, List<String> corrections) {
    super(summary, null, false, false);
    this.summary = summary;
    this.fix = fix;
    this.word = word;
    this.corrections = corrections;
  }

  /** Points the error at one word of the key, counted from 0. Dots separate words as spaces do. */
  public InvalidKeyException inWord(int index) {
    return new InvalidKeyException(summary, fix, index, corrections);
  }

  public InvalidKeyException suggesting(List<String> meant) {
    return new InvalidKeyException(summary, fix, word, meant);
  }

  public Finding at(Code code, Location location) {
    return code.error(location, summary).fix(fix);
  }

  /** The part of the annotation's value to underline, given where this key's words lie in it. */
  public Word within(String value, List<MatchResult> words) {
    if (words.isEmpty()) {
      return Word.whole(value, List.of());
    }
    MatchResult last = words.get(words.size() - 1);
    if (word == WHOLE_KEY) {
      return new Word(value, words.get(0).start(), last.end(), List.of());
    }
    MatchResult blamed = word < words.size() ? words.get(word) : last;
    return new Word(value, blamed.start(), blamed.end(), corrections);
  }
}

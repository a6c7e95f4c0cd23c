package dev.precept.processor.diagnostic;

import java.util.List;

/**
 * The part of a string that a finding is about. The string is a value of the annotation, or an
 * argument of the call, at the finding's site.
 *
 * @param corrections what may have been meant, each of which an editor offers as a fix
 */
public record Word(String value, int start, int end, List<String> corrections) {
  public Word {
    corrections = List.copyOf(corrections);
  }

  public static Word whole(String value, List<String> corrections) {
    return new Word(value, 0, value.length(), corrections);
  }

  public String text() {
    return value.substring(start, end);
  }
}

package dev.precept.processor.diagnostic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Something to tell the user: what is wrong, why, and what to do. Start one from its {@link Code}.
 *
 * @param word the part of a string that an editor should underline
 * @param quickFixes are worked out only if an editor listens
 */
public record Finding(
    Code code,
    Severity severity,
    Location site,
    String summary,
    List<String> details,
    String fix,
    Optional<Word> word,
    Supplier<List<SuggestedFix>> quickFixes) {

  private static final Supplier<List<SuggestedFix>> NO_QUICK_FIXES = List::of;

  public Finding {
    details = List.copyOf(details);
  }

  /** A failure of Precept itself while it worked on {@code site}. */
  public static Finding internal(Severity severity, Location site, Throwable failure) {
    Draft draft = new Draft(Code.INTERNAL, severity, site, "Precept failed to check this code");
    StackTraceElement[] frames = failure.getStackTrace();
    return draft
        .because(failure + (frames.length == 0 ? "" : " at " + frames[0]))
        .fix("correct any other errors here; if this one stays, report it with the code as a bug");
  }

  /**
   * As {@link #internal}, but nothing if JavaPoet refused the name that javac gives to what it
   * could not parse. The syntax error is reported by then, and fails the build.
   */
  public static List<Finding> ofCrash(Severity severity, Location site, Throwable failure) {
    return failure instanceof IllegalArgumentException
            && String.valueOf(failure.getMessage()).matches("not a valid name: \\S*<error>\\S*")
        ? List.of()
        : List.of(internal(severity, site, failure));
  }

  /** The text for the compiler to print. */
  public String message() {
    StringBuilder message = new StringBuilder("[precept:" + code.id() + "] ");
    message.append(Text.printable(summary));
    for (String detail : details) {
      message.append("\n  ").append(Text.printable(detail));
    }
    return message.append("\n  fix: ").append(Text.printable(fix)).toString();
  }

  /** Whether options and suppressions must leave this as it is, so that checks fail closed. */
  public boolean isLocked() {
    return code.guardsPermission() || (code == Code.INTERNAL && severity == Severity.ERROR);
  }

  Finding withSeverity(Severity changed) {
    return new Finding(code, changed, site, summary, details, fix, word, quickFixes);
  }

  public Finding at(Location other) {
    return new Finding(code, severity, other, summary, details, fix, word, quickFixes);
  }

  /** The finding at another site, with a first line of detail that says where it belongs. */
  public Finding movedTo(Location other, String origin) {
    List<String> longer = Stream.concat(Stream.of(origin), details.stream()).toList();
    return new Finding(code, severity, other, summary, longer, fix, word, quickFixes);
  }

  public Finding blaming(Word blamed) {
    return new Finding(
        code, severity, site, summary, details, fix, Optional.of(blamed), quickFixes);
  }

  /** Only the plugin's checks may offer quick fixes, since elements go stale after a round. */
  public Finding offering(Supplier<List<SuggestedFix>> offered) {
    return new Finding(code, severity, site, summary, details, fix, word, offered);
  }

  /** A finding that lacks its fix. There is no way to finish one without saying what to do. */
  public static final class Draft {
    private final Code code;
    private final Severity severity;
    private final Location site;
    private final String summary;
    private final List<String> details = new ArrayList<>();

    Draft(Code code, Severity severity, Location site, String summary) {
      this.code = code;
      this.severity = severity;
      this.site = site;
      this.summary = summary;
    }

    /** Adds one line of explanation. */
    public Draft because(String detail) {
      details.add(detail);
      return this;
    }

    public Finding fix(String fix) {
      return new Finding(
          code, severity, site, summary, details, fix, Optional.empty(), NO_QUICK_FIXES);
    }
  }
}

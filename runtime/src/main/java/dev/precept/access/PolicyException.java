package dev.precept.access;

import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Says why a policy was refused, and how to mend it. For a file it also says where. */
public final class PolicyException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The file's name, or null for a policy that was built in code. */
  private final @Nullable String file;

  /** The line, counted from 1, or 0 if no one line is at fault. */
  private final int line;

  PolicyException(@Nullable String file, int line, String problem) {
    this(file, line, problem, null);
  }

  PolicyException(@Nullable String file, int line, String problem, @Nullable Throwable cause) {
    super(
        file == null ? problem : Names.escape(file) + (line > 0 ? ":" + line : "") + ": " + problem,
        cause);
    this.file = file;
    this.line = line;
  }

  /** The file's path, or the name given to a stream or text. Empty for a policy built in code. */
  public Optional<String> file() {
    return Optional.ofNullable(file);
  }

  /** The line at fault, counted from 1. Empty if the fault is not in one line of a file. */
  public OptionalInt line() {
    return line > 0 ? OptionalInt.of(line) : OptionalInt.empty();
  }
}

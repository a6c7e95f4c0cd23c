package dev.precept.processor.memo;

import dev.precept.processor.concept.Concepts;
import dev.precept.processor.scan.Check;
import dev.precept.processor.scan.CheckContext;
import java.util.List;

/** This package's checks. Only the plugin may load this class, which needs javac. */
public final class MemoChecks {
  private MemoChecks() {}

  public static List<Check> checks(CheckContext context, Concepts concepts) {
    return List.of(new MemoCheck(context, concepts));
  }
}

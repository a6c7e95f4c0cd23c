package dev.precept.processor.concept;

import dev.precept.processor.scan.Check;
import dev.precept.processor.scan.CheckContext;
import java.util.List;

/** This package's checks. Only the plugin may load this class, which needs javac. */
public final class ConceptChecks {
  private ConceptChecks() {}

  public static List<Check> checks(CheckContext context, Concepts concepts) {
    return List.of(new DefinitionCheck(context, concepts));
  }
}

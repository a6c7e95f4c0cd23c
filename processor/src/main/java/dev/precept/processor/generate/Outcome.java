package dev.precept.processor.generate;

import dev.precept.processor.diagnostic.Finding;
import java.util.List;

/**
 * The result of running a {@link Step} on one type.
 *
 * @param types the classes to write. They must compile even when there are findings, so that no
 *     "cannot find symbol" buries the real mistake.
 * @param provisional whether a later round may bring a type or member that is missing now. Such an
 *     outcome is used only if no round is left. A type that never resolves needs no finding, since
 *     the compiler reports it. Wait only with good reason: a class that is written in the last
 *     round comes too late for the signatures that name it, and javac reports each of them.
 */
public record Outcome(List<GeneratedType> types, List<Finding> findings, boolean provisional) {
  public Outcome {
    types = List.copyOf(types);
    findings = List.copyOf(findings);
  }
}

package dev.precept.processor.generate;

import com.palantir.javapoet.ClassName;
import dev.precept.processor.diagnostic.Severity;
import dev.precept.processor.model.Model;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.TypeElement;

/**
 * What a feature does in the processor. A step keeps no state and has no effects, because it may be
 * asked about the same type in several rounds.
 */
public interface Step {
  /** The annotations that select a type, whether they are on it or on one of its members. */
  Set<String> annotations();

  /** The classes that {@link #process} will return, so that no type waits for them. */
  List<ClassName> plannedNames(TypeElement source, Model model);

  Outcome process(TypeElement source, Round round);

  /** How a crash of this step is reported: an error wherever it could hide a check. */
  Severity failureSeverity();
}

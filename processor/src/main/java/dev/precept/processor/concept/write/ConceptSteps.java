package dev.precept.processor.concept.write;

import dev.precept.processor.generate.Step;
import java.util.List;

/** What the processor sees of concepts. */
public final class ConceptSteps {
  private ConceptSteps() {}

  public static List<Step> steps() {
    return List.of(new ConceptStep());
  }
}

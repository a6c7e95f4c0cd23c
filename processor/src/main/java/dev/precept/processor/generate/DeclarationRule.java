package dev.precept.processor.generate;

import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.model.Model;
import java.util.List;
import javax.lang.model.element.TypeElement;

/**
 * What a processor can see of a feature's checks. It runs on every type, annotated or not, and only
 * in a compiler that has no plugin to do the same.
 */
public interface DeclarationRule {
  /** The mistakes in the type and its members, without those in its member types. */
  List<Finding> mistakesIn(TypeElement type, Model model);
}

package dev.precept.processor.report;
import dev.precept.processor.diagnostic.Finding;

import dev.precept.processor.model.Annotations;
import javax.lang.model.element.Element;

/** Applies {@code @SuppressWarnings("precept:<code or prefix>")}. */
public final class Suppression {
  private static final String PREFIX = "precept:";

  private Suppression() {}

  /** Whether {@code declaration}, or one that encloses it, silences the finding. */
  public static boolean silences(Element declaration, Finding finding) {
    if (finding.isLocked()) {
      return false;
    }
    for (Element scope = declaration; scope != null; scope = scope.getEnclosingElement()) {
      boolean named =
          Annotations.find(scope, "java.lang.SuppressWarnings").stream()
              .flatMap(annotation -> Annotations.strings(annotation, "value").stream())
              .filter(name -> name.startsWith(PREFIX))
              .anyMatch(name -> finding.code().isSelectedBy(name.substring(PREFIX.length())));
      if (named) {
        return true;
      }
    }
    return false;
  }
}

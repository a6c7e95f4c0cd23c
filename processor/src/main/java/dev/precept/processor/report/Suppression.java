package dev.precept.processor.report;

import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.diagnostic.Spelling;
import dev.precept.processor.diagnostic.Text;
import dev.precept.processor.diagnostic.Word;
import dev.precept.processor.model.Annotations;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;

/** Reads {@code @SuppressWarnings("precept:<code or prefix>")}. */
public final class Suppression {
  private static final String PREFIX = "precept:";

  private Suppression() {}

  /** The codes and prefixes that {@code declaration}, or one that encloses it, suppresses. */
  public static List<String> selectorsAround(Element declaration) {
    List<String> selectors = new ArrayList<>();
    for (Element scope = declaration; scope != null; scope = scope.getEnclosingElement()) {
      annotationOn(scope).map(Suppression::selectorsIn).ifPresent(selectors::addAll);
    }
    return selectors;
  }

  public static boolean silences(List<String> selectors, Finding finding) {
    return !finding.isLocked() && selectors.stream().anyMatch(finding.code()::isSelectedBy);
  }

  /** A warning for each name on the declaration that starts like Precept's but is no code. */
  public static List<Finding> mistakesOn(Element declaration) {
    List<Finding> mistakes = new ArrayList<>();
    for (AnnotationMirror annotation : annotationOn(declaration).stream().toList()) {
      for (String selector : selectorsIn(annotation)) {
        if (Code.selectedBy(selector).isEmpty()) {
          mistakes.add(unknown(selector, Location.of(declaration, annotation)));
        }
      }
    }
    return mistakes;
  }

  private static Finding unknown(String selector, Location location) {
    String name = PREFIX + selector;
    List<String> nearest = Code.selectorsNear(selector).stream().map(PREFIX::concat).toList();
    return Code.OPTION
        .warning(location, Text.quote(name) + " names no code, so it suppresses nothing")
        .fix(Spelling.advice(nearest, "name a code as a message shows it, or its prefix"))
        .blaming(Word.whole(name, nearest));
  }

  private static Optional<AnnotationMirror> annotationOn(Element declaration) {
    return Annotations.find(declaration, "java.lang.SuppressWarnings");
  }

  private static List<String> selectorsIn(AnnotationMirror annotation) {
    return selectorsAmong(Annotations.strings(annotation, "value"));
  }

  /** The codes and prefixes among the names that a {@code @SuppressWarnings} gives. */
  public static List<String> selectorsAmong(List<String> names) {
    return names.stream()
        .filter(name -> name.startsWith(PREFIX))
        .map(name -> name.substring(PREFIX.length()))
        .toList();
  }
}

package dev.precept.processor.ecj;

import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.model.Records;
import dev.precept.processor.report.Suppression;
import java.util.Objects;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/**
 * Moves a finding to where ECJ can show it. ECJ knows no file or line for a record, for the members
 * that a record has implicitly (JLS 8.10.3), or for an enum constant. A message on {@code record
 * Book(String title) {}} would name no file.
 */
public final class EclipseLocations {
  private EclipseLocations() {}

  /**
   * Moves a finding from a parameter to its method in {@code type}, if ECJ has detached the two.
   * Once a generated class has made ECJ read the sources again, {@code key} in {@code get(byte[]
   * key)} has no line and no enclosing element, against {@link Element#getEnclosingElement}.
   */
  public static Finding fromDetachedParameter(Finding finding, TypeElement type) {
    if (!(finding.site() instanceof Location.Declaration site)
        || site.element().getKind() != ElementKind.PARAMETER
        || site.element().getEnclosingElement() != null) {
      return finding;
    }
    Element owner =
        type.getEnclosedElements().stream()
            .filter(
                member ->
                    member instanceof ExecutableElement method
                        && method.getParameters().contains(site.element()))
            .findFirst()
            .map(Element.class::cast)
            .orElse(type);
    // The parameter's own @SuppressWarnings would be lost in the move.
    return Suppression.silences(Suppression.selectorsAround(site.element()), finding)
        ? finding
        : finding.movedTo(Location.of(owner), "at the parameter " + site.element().getSimpleName());
  }

  /** The finding on the nearest declaration that has a line, and with the name of its own type. */
  public static Finding toKnownLine(Finding finding) {
    if (!(finding.site() instanceof Location.Declaration site) || hasLine(site.element())) {
      return finding;
    }
    TypeElement type = Nesting.nearestType(site.element());
    Stream<Element> around =
        Stream.iterate(type, each -> each instanceof TypeElement, Element::getEnclosingElement);
    // An accessor or constructor that is written out has a line after all.
    Location anchor =
        site.element() instanceof ExecutableElement
            ? site
            : around
                .flatMap(
                    each -> Stream.concat(Stream.of(each), each.getEnclosedElements().stream()))
                .filter(EclipseLocations::hasLine)
                .findFirst()
                .map(Location::of)
                .orElse(site);
    return finding.movedTo(anchor, "in the declaration of " + type.getQualifiedName());
  }

  private static boolean hasLine(Element element) {
    return switch (element.getKind()) {
      case RECORD, ENUM_CONSTANT -> false;
      case PARAMETER -> hasLine(Objects.requireNonNull(element.getEnclosingElement()));
      default -> !Records.mayBeImplicit(element);
    };
  }
}

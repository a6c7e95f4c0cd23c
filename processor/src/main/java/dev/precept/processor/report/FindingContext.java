package dev.precept.processor.report;

import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.model.Model;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/**
 * What the route needs to know of the code around a finding. It holds no element, so it stays valid
 * after the processor's rounds.
 *
 * @param suppressed the codes and prefixes that the enclosing declarations suppress
 * @param members the names under which a baseline may list the finding. The first is written.
 */
public record FindingContext(List<String> suppressed, List<Member> members) {
  /** For a finding of the processor's, which is on a declaration or on the whole compilation. */
  public static FindingContext of(Location location, Model model) {
    return location instanceof Location.Declaration declaration
        ? new FindingContext(
            Suppression.selectorsAround(declaration.element()),
            memberAround(declaration.element(), model))
        : new FindingContext(List.of(), List.of());
  }

  private static List<Member> memberAround(Element element, Model model) {
    String name = "";
    for (Element scope = element; scope != null; scope = scope.getEnclosingElement()) {
      if (scope instanceof TypeElement type) {
        return List.of(new Member(model.elements().getBinaryName(type).toString(), name));
      }
      name =
          switch (scope.getKind()) {
            case CONSTRUCTOR -> Member.CONSTRUCTOR;
            case TYPE_PARAMETER -> "";
            default -> scope.getSimpleName().toString();
          };
    }
    return List.of();
  }
}

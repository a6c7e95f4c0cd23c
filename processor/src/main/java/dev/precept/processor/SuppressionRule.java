package dev.precept.processor;

import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.generate.DeclarationRule;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.Records;
import dev.precept.processor.report.Suppression;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** {@link SuppressionCheck} for a compiler that runs no plugin. */
final class SuppressionRule implements DeclarationRule {
  @Override
  public List<Finding> mistakesIn(TypeElement type, Model model) {
    List<Element> declarations = new ArrayList<>(List.of(type));
    for (Element member : type.getEnclosedElements()) {
      if (member instanceof ExecutableElement method && !Records.mayBeImplicit(method)) {
        declarations.add(method);
        declarations.addAll(method.getParameters());
      } else if (member.getKind().isField()) {
        declarations.add(member);
      }
    }
    return declarations.stream().flatMap(each -> Suppression.mistakesOn(each).stream()).toList();
  }
}

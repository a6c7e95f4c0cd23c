package dev.precept.processor.ordering;

import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.generate.DeclarationRule;
import dev.precept.processor.generate.Round;
import dev.precept.processor.model.Model;
import java.util.List;
import javax.lang.model.element.TypeElement;

/** Reads a generic type's orders again, now that ECJ shows which mix-in the type implements. */
public final class MixInRule implements DeclarationRule {
  @Override
  public List<Finding> mistakesIn(TypeElement type, Model model) {
    boolean wasHidden =
        !type.getTypeParameters().isEmpty()
            && OrderDeclaration.on(type).stream().anyMatch(OrderDeclaration::isMixedIn);
    return wasHidden ? new OrderStep().process(type, Round.afterAll(model)).findings() : List.of();
  }
}

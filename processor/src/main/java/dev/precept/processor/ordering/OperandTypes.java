package dev.precept.processor.ordering;

import dev.precept.processor.model.Model;
import dev.precept.processor.model.Supertypes;
import dev.precept.processor.model.TypeParts;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;

/** The types that an order accepts. */
final class OperandTypes {
  private OperandTypes() {}

  /**
   * What may be passed to the type as a {@code Comparable} or {@code Comparator}. Empty if nothing
   * may, as with {@code Enum<?>}. This stands in for {@code Types.capture}, which ECJ lacks.
   */
  static Optional<TypeMirror> of(DeclaredType type, String consumer, Model model) {
    Optional<DeclaredType> view = Supertypes.view(type, consumer, model);
    if (view.isEmpty() || view.get().getTypeArguments().isEmpty()) {
      return view.map(raw -> model.objectClass().asType());
    }
    TypeMirror operand = view.get().getTypeArguments().get(0);
    if (operand instanceof WildcardType wildcard) {
      return Optional.ofNullable(wildcard.getSuperBound());
    }
    TypeMirror generic = type.asElement().asType();
    List<TypeMirror> declared =
        Supertypes.view(generic, consumer, model).map(TypeParts::of).orElse(List.of());
    List<TypeMirror> parameters = TypeParts.argumentsOf(generic);
    List<TypeMirror> arguments = TypeParts.argumentsOf(type);
    for (int i = 0; i < arguments.size(); i++) {
      Element parameter = model.types().asElement(parameters.get(i));
      if (arguments.get(i).getKind() == TypeKind.WILDCARD
          && declared.stream().map(model.types()::asElement).anyMatch(parameter::equals)) {
        return Optional.empty();
      }
    }
    return Optional.of(operand);
  }
}

package dev.precept.processor.compact;

import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.model.TypeParts;
import dev.precept.processor.model.Visibility;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;

/**
 * Finds a type that {@code <Type>Slots} must name but cannot access: the record, or a bound of its
 * type variables.
 */
final class InaccessibleTypes {
  private InaccessibleTypes() {}

  /** The first of those types, or of the types around them, that the package cannot name. */
  static Optional<TypeElement> first(TypeElement source, Model model) {
    Stream<TypeElement> inBounds =
        TypeParts.ofBounds(source).stream()
            .filter(part -> part.getKind() == TypeKind.DECLARED)
            .map(Hierarchy::element);
    return Stream.concat(Stream.of(source), inBounds)
        .flatMap(type -> Nesting.typesAround(type).stream())
        .filter(type -> !Visibility.isOpen(type, model.packageName(source), model))
        .findFirst();
  }
}

package dev.precept.processor.search;

import dev.precept.processor.interpreter.Primitives;
import dev.precept.processor.interpreter.Values;
import dev.precept.processor.model.Hierarchy;
import java.util.Date;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** The types whose values are chosen whole. */
final class Scalars {
  private Scalars() {}

  static Optional<Domain> domainOf(TypeMirror type) {
    TypeKind kind = Primitives.kindOf(type);
    return switch (kind) {
      case BOOLEAN -> Optional.of(new Domain.Choices(List.of(false, true)));
      case CHAR -> Optional.of(new StringDomain.Characters());
      case NONE -> Hierarchy.upperBounds(type).stream().findFirst().flatMap(Scalars::domainOf);
      default -> Optional.of(NumberDomain.of(kind));
    };
  }

  /** A value that is equal to the chosen one, and that {@code ==} may tell apart from it. */
  @SuppressWarnings("JavaUtilDate")
  static Object fresh(Object value, TypeMirror type) {
    if (value instanceof String text) {
      return new String(text.toCharArray());
    }
    if (value instanceof Date date) {
      return new Date(date.getTime());
    }
    TypeKind kind = Primitives.kindOf(type);
    return kind == TypeKind.NONE || value == Values.NULL ? value : Primitives.convert(value, kind);
  }

  private static Optional<Domain> domainOf(TypeElement type) {
    String name = type.getQualifiedName().toString();
    return switch (name) {
      case "java.lang.String", "java.lang.CharSequence" -> Optional.of(new StringDomain());
      case "java.lang.Number" -> Optional.of(NumberDomain.of(TypeKind.DOUBLE));
      case "java.math.BigDecimal" -> Optional.of(NumberDomain.decimals());
      case "java.math.BigInteger" -> Optional.of(NumberDomain.integers());
      case "java.util.UUID" ->
          Optional.of(new Domain.Choices(List.of(new UUID(0, 0), new UUID(0, 1), new UUID(1, 0))));
      default -> TimeDomain.of(name);
    };
  }
}

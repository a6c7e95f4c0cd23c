package dev.precept.processor.ordering;

import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.model.TypeParts;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;

/** A type seen as one of its supertypes, with the type arguments filled in. */
public final class Supertypes {
  private Supertypes() {}

  /** The type itself if it is a class or interface, else those that bound it. */
  public static List<DeclaredType> classesOf(TypeMirror type) {
    return switch (type.getKind()) {
      case DECLARED -> List.of((DeclaredType) type);
      case TYPEVAR -> classesOf(Hierarchy.boundOf((TypeVariable) type));
      case INTERSECTION ->
          ((IntersectionType) type)
              .getBounds().stream().flatMap(bound -> classesOf(bound).stream()).toList();
      default -> List.of();
    };
  }

  /** The classes of the type and all above them, nearest first. */
  static List<TypeElement> elementsOf(TypeMirror type) {
    return classesOf(type).stream()
        .flatMap(bound -> Hierarchy.of(Hierarchy.element(bound)).stream())
        .distinct()
        .toList();
  }

  static boolean includes(TypeMirror type, String qualifiedName) {
    return elementsOf(type).stream().anyMatch(element -> is(element, qualifiedName));
  }

  static boolean is(TypeElement type, String qualifiedName) {
    return type.getQualifiedName().contentEquals(qualifiedName);
  }

  /** {@code List<String>}, for {@code ArrayList<String>} and "java.util.List". */
  static Optional<DeclaredType> view(TypeMirror type, String qualifiedName, Model model) {
    return view(type, candidate -> is(candidate, qualifiedName), model);
  }

  /** The same for a class at hand, which may be local and have no qualified name. */
  public static Optional<DeclaredType> view(TypeMirror type, TypeElement supertype, Model model) {
    return view(type, supertype::equals, model);
  }

  private static Optional<DeclaredType> view(
      TypeMirror type, Predicate<TypeElement> wanted, Model model) {
    List<TypeMirror> queue = new ArrayList<>(classesOf(type));
    Set<TypeElement> seen = new HashSet<>();
    for (int next = 0; next < queue.size(); next++) {
      TypeMirror candidate = queue.get(next);
      if (candidate.getKind() == TypeKind.DECLARED && seen.add(Hierarchy.element(candidate))) {
        if (wanted.test(Hierarchy.element(candidate))) {
          return Optional.of((DeclaredType) candidate);
        }
        queue.addAll(model.types().directSupertypes(candidate));
      }
    }
    return Optional.empty();
  }

  /**
   * What may be passed to the type as a {@code Comparable} or {@code Comparator}. Empty if nothing
   * may, as with {@code Enum<?>}. This stands in for {@code Types.capture}, which ECJ lacks.
   */
  static Optional<TypeMirror> operandOf(DeclaredType type, String consumer, Model model) {
    Optional<DeclaredType> view = view(type, consumer, model);
    if (view.isEmpty() || view.get().getTypeArguments().isEmpty()) {
      return view.map(raw -> object(model).asType());
    }
    TypeMirror operand = view.get().getTypeArguments().get(0);
    if (operand instanceof WildcardType wildcard) {
      return Optional.ofNullable(wildcard.getSuperBound());
    }
    TypeMirror generic = type.asElement().asType();
    List<TypeMirror> declared = view(generic, consumer, model).map(TypeParts::of).orElse(List.of());
    List<TypeMirror> parameters = argumentsOf(generic);
    List<TypeMirror> arguments = argumentsOf(type);
    for (int i = 0; i < arguments.size(); i++) {
      Element parameter = model.types().asElement(parameters.get(i));
      if (arguments.get(i).getKind() == TypeKind.WILDCARD
          && declared.stream().map(model.types()::asElement).anyMatch(parameter::equals)) {
        return Optional.empty();
      }
    }
    return Optional.of(operand);
  }

  /** The type's arguments, after those that an inner class has from outside. */
  static List<TypeMirror> argumentsOf(TypeMirror type) {
    List<TypeMirror> arguments = new ArrayList<>();
    if (type.getKind() == TypeKind.DECLARED) {
      Nesting.outerOf((DeclaredType) type).ifPresent(outer -> arguments.addAll(argumentsOf(outer)));
      arguments.addAll(((DeclaredType) type).getTypeArguments());
    }
    return arguments;
  }

  /** What a value of the type is known to be: for a wildcard, its bound. */
  static TypeMirror readable(TypeMirror type, Model model) {
    if (type.getKind() != TypeKind.WILDCARD) {
      return type;
    }
    TypeMirror bound = ((WildcardType) type).getExtendsBound();
    return bound == null ? object(model).asType() : readable(bound, model);
  }

  static TypeElement object(Model model) {
    return model.elements().getTypeElement("java.lang.Object");
  }

  static boolean hasPart(TypeMirror type, TypeKind kind) {
    return TypeParts.of(type).stream().anyMatch(part -> part.getKind() == kind);
  }
}

package dev.precept.processor.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Types;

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

  /** The type's classes and all their supertypes, nearest first. */
  public static List<TypeElement> elementsOf(TypeMirror type) {
    return classesOf(type).stream()
        .flatMap(bound -> Hierarchy.of(Hierarchy.element(bound)).stream())
        .distinct()
        .toList();
  }

  public static boolean includes(TypeMirror type, String qualifiedName) {
    return elementsOf(type).stream().anyMatch(element -> Hierarchy.isNamed(element, qualifiedName));
  }

  /** {@code List<String>}, for {@code ArrayList<String>} and "java.util.List". */
  public static Optional<DeclaredType> view(TypeMirror type, String qualifiedName, Model model) {
    return view(type, candidate -> Hierarchy.isNamed(candidate, qualifiedName), model.types());
  }

  /** Views the type as the given supertype, which may be local and so have no qualified name. */
  public static Optional<DeclaredType> view(TypeMirror type, TypeElement supertype, Model model) {
    return view(type, supertype::equals, model.types());
  }

  static Optional<DeclaredType> view(TypeMirror type, Predicate<TypeElement> wanted, Types types) {
    List<TypeMirror> queue = new ArrayList<>(classesOf(type));
    Set<TypeElement> seen = new HashSet<>();
    for (int next = 0; next < queue.size(); next++) {
      TypeMirror candidate = queue.get(next);
      if (candidate.getKind() == TypeKind.DECLARED && seen.add(Hierarchy.element(candidate))) {
        if (wanted.test(Hierarchy.element(candidate))) {
          return Optional.of((DeclaredType) candidate);
        }
        queue.addAll(types.directSupertypes(candidate));
      }
    }
    return Optional.empty();
  }

  /** The type of a value read as this type: a wildcard's upper bound, or else the type itself. */
  public static TypeMirror readable(TypeMirror type, Model model) {
    if (type.getKind() != TypeKind.WILDCARD) {
      return type;
    }
    TypeMirror bound = ((WildcardType) type).getExtendsBound();
    return bound == null ? model.objectClass().asType() : readable(bound, model);
  }
}

package dev.precept.processor.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.UnionType;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** A type's supertypes. */
public final class Hierarchy {
  private Hierarchy() {}

  /** The superclass and interfaces as the type writes them, unresolved ones included. */
  public static List<TypeMirror> directSupertypes(TypeElement type) {
    List<TypeMirror> direct = new ArrayList<>(type.getInterfaces());
    // javac refuses a class in this list, but leaves it there.
    direct.removeIf(
        each -> each.getKind() == TypeKind.DECLARED && element(each).getKind().isClass());
    if (type.getSuperclass().getKind() != TypeKind.NONE) {
      direct.add(0, type.getSuperclass());
    }
    return direct;
  }

  /** The type and each resolved supertype once, nearest first. Ends on cyclic inheritance too. */
  public static List<TypeElement> of(TypeElement type) {
    List<TypeElement> found = new ArrayList<>(List.of(type));
    Set<TypeElement> seen = new HashSet<>(found);
    for (int next = 0; next < found.size(); next++) {
      for (TypeMirror supertype : directSupertypes(found.get(next))) {
        if (kindOf(supertype) == TypeKind.DECLARED && seen.add(element(supertype))) {
          found.add(element(supertype));
        }
      }
    }
    return found;
  }

  /** Whether all of the type's supertypes were found. */
  public static boolean isResolved(TypeElement type) {
    return of(type).stream()
        .flatMap(each -> directSupertypes(each).stream())
        .allMatch(supertype -> kindOf(supertype) == TypeKind.DECLARED);
  }

  /** The class of the type, or the classes of its bounds or alternatives. */
  public static List<TypeElement> upperBounds(@Nullable TypeMirror type) {
    if (type == null) {
      return List.of();
    }
    return switch (kindOf(type)) {
      case DECLARED -> List.of(element(type));
      case TYPEVAR -> upperBounds(boundOf((TypeVariable) type));
      case WILDCARD -> upperBounds(((WildcardType) type).getExtendsBound());
      case INTERSECTION -> upperBoundsOfAll(((IntersectionType) type).getBounds());
      case UNION -> upperBoundsOfAll(((UnionType) type).getAlternatives());
      default -> List.of();
    };
  }

  /** The upper bound. For {@code T extends Object & Runnable}, ECJ's answer is T itself. */
  public static TypeMirror boundOf(TypeVariable variable) {
    TypeMirror bound = variable.getUpperBound();
    if (bound instanceof TypeVariable same
        && same.asElement().equals(variable.asElement())
        && variable.asElement() instanceof TypeParameterElement parameter) {
      return parameter.getBounds().get(parameter.getBounds().size() - 1);
    }
    return bound;
  }

  private static List<TypeElement> upperBoundsOfAll(List<? extends TypeMirror> types) {
    return types.stream().flatMap(type -> upperBounds(type).stream()).toList();
  }

  /** Whether the class is one of the JDK's own, which carry none of Precept's annotations. */
  public static boolean isJdk(TypeElement type) {
    return type.getQualifiedName().toString().startsWith("java.");
  }

  /** Whether the type is surely not the user's to change: it is the JDK's or Precept's. */
  public static boolean isForeign(TypeMirror type) {
    return upperBounds(type).stream()
        .allMatch(
            each -> isJdk(each) || each.getQualifiedName().toString().startsWith("dev.precept."));
  }

  public static boolean isNamed(TypeElement type, String qualifiedName) {
    return type.getQualifiedName().contentEquals(qualifiedName);
  }

  public static boolean isObject(TypeElement type) {
    return isNamed(type, "java.lang.Object");
  }

  public static boolean isObject(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED && isObject(element(type));
  }

  /** The kind as javac has it. To ECJ all of {@code List<Missing>} is an error. */
  public static TypeKind kindOf(TypeMirror type) {
    return type.getKind() == TypeKind.ERROR
            && type instanceof DeclaredType declared
            && !declared.getTypeArguments().isEmpty()
        ? declared.asElement().asType().getKind()
        : type.getKind();
  }

  /** The class or interface behind a declared type. */
  public static TypeElement element(TypeMirror declaredType) {
    return (TypeElement) ((DeclaredType) declaredType).asElement();
  }
}

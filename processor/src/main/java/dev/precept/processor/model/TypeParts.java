package dev.precept.processor.model;

import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** Lists the types that a type or a signature spells out. */
public final class TypeParts {
  private TypeParts() {}

  /** The type and all within it. A type variable's bounds are not followed: they may be cyclic. */
  public static List<TypeMirror> of(TypeMirror type) {
    List<TypeMirror> parts = new ArrayList<>();
    collect(type, parts);
    return parts;
  }

  /** Every type in the method's bounds, result, parameters and {@code throws} clause. */
  public static List<TypeMirror> ofSignature(ExecutableElement method) {
    List<TypeMirror> parts = new ArrayList<>(ofBounds(method));
    collect(method.getReturnType(), parts);
    method.getParameters().forEach(parameter -> collect(parameter.asType(), parts));
    method.getThrownTypes().forEach(thrown -> collect(thrown, parts));
    return parts;
  }

  /** Every type in the bounds of a class's or method's type parameters. */
  public static List<TypeMirror> ofBounds(Parameterizable generic) {
    List<TypeMirror> parts = new ArrayList<>();
    generic.getTypeParameters().forEach(p -> p.getBounds().forEach(bound -> collect(bound, parts)));
    return parts;
  }

  /** Every type in the {@code extends} and {@code implements} clauses of the type's hierarchy. */
  public static List<TypeMirror> ofSupertypes(TypeElement type) {
    List<TypeMirror> parts = new ArrayList<>();
    for (TypeElement each : Hierarchy.of(type)) {
      Hierarchy.directSupertypes(each).forEach(direct -> collect(direct, parts));
    }
    return parts;
  }

  /** Whether the type, or one within it, is of that kind. */
  public static boolean hasPart(TypeMirror type, TypeKind kind) {
    return of(type).stream().anyMatch(part -> part.getKind() == kind);
  }

  /** The type's arguments, preceded by those of its enclosing types if it is an inner class. */
  public static List<TypeMirror> argumentsOf(TypeMirror type) {
    List<TypeMirror> arguments = new ArrayList<>();
    if (type.getKind() == TypeKind.DECLARED) {
      Nesting.outerOf((DeclaredType) type).ifPresent(outer -> arguments.addAll(argumentsOf(outer)));
      arguments.addAll(((DeclaredType) type).getTypeArguments());
    }
    return arguments;
  }

  /** The element type of an array of any dimension, or the type itself if it is not an array. */
  public static TypeMirror innermost(TypeMirror type) {
    return type instanceof ArrayType array ? innermost(array.getComponentType()) : type;
  }

  private static void collect(@Nullable TypeMirror type, List<TypeMirror> parts) {
    if (type == null || type.getKind() == TypeKind.NONE) {
      return;
    }
    parts.add(type);
    switch (Hierarchy.kindOf(type)) {
      case ARRAY -> collect(((ArrayType) type).getComponentType(), parts);
      case DECLARED -> {
        Nesting.outerOf((DeclaredType) type).ifPresent(outer -> collect(outer, parts));
        ((DeclaredType) type).getTypeArguments().forEach(argument -> collect(argument, parts));
      }
      case WILDCARD -> {
        collect(((WildcardType) type).getExtendsBound(), parts);
        collect(((WildcardType) type).getSuperBound(), parts);
      }
      case INTERSECTION -> ((IntersectionType) type).getBounds().forEach(b -> collect(b, parts));
      default -> {}
    }
  }
}

package dev.precept.processor.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeVariable;

/** The types around an element. */
public final class Nesting {
  private Nesting() {}

  /** The element itself if it is a type, and each type that encloses it, outermost first. */
  public static List<TypeElement> typesAround(Element element) {
    List<TypeElement> types = new ArrayList<>();
    for (Element scope = element; scope != null; scope = scope.getEnclosingElement()) {
      if (scope instanceof TypeElement type) {
        types.add(0, type);
      }
    }
    return types;
  }

  /** The element itself if it is a type, else the type that declares it. */
  public static TypeElement nearestType(Element element) {
    List<TypeElement> types = typesAround(element);
    return types.get(types.size() - 1);
  }

  /** The type of an inner class's outer instance. ECJ also reports one for a static class. */
  public static Optional<DeclaredType> outerOf(DeclaredType type) {
    Element element = type.asElement();
    boolean inner =
        type.getEnclosingType().getKind() == TypeKind.DECLARED
            && element.getKind() == ElementKind.CLASS
            && !element.getModifiers().contains(Modifier.STATIC);
    return inner ? Optional.of((DeclaredType) type.getEnclosingType()) : Optional.empty();
  }

  /** The declaration of the variable. ECJ has another element for each annotated use of one. */
  public static Element declarationOf(TypeVariable variable) {
    Element used = variable.asElement();
    if (used instanceof TypeParameterElement parameter
        && parameter.getGenericElement() instanceof Parameterizable generic
        && !generic.getTypeParameters().contains(used)) {
      for (TypeParameterElement declared : generic.getTypeParameters()) {
        if (declared.getSimpleName().contentEquals(used.getSimpleName())) {
          return declared;
        }
      }
    }
    return used;
  }

  /** Whether the type, or one around it, is declared within a body. */
  public static boolean isLocal(TypeElement type) {
    return typesAround(type).stream()
        .map(TypeElement::getNestingKind)
        .anyMatch(kind -> kind == NestingKind.LOCAL || kind == NestingKind.ANONYMOUS);
  }

  /** "Outer_Inner" for {@code Outer.Inner}: how a generated name starts. */
  public static String flatName(TypeElement type) {
    return typesAround(type).stream()
        .map(TypeElement::getSimpleName)
        .collect(Collectors.joining("_"));
  }
}

package dev.precept.processor.concept.use;

import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.model.Supertypes;
import dev.precept.processor.model.TypeParts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Pairs type parameters with their arguments. */
final class TypeArguments {
  private TypeArguments() {}

  /** The arguments of the type and of its outer types. A raw type has none. */
  static Map<Element, TypeMirror> of(DeclaredType type) {
    Map<Element, TypeMirror> arguments =
        Nesting.outerOf(type).map(TypeArguments::of).orElseGet(HashMap::new);
    arguments.putAll(paired(Hierarchy.element(type), type.getTypeArguments()));
    return arguments;
  }

  /** The arguments that a type gives to one of its supertypes. */
  static Map<Element, TypeMirror> given(TypeMirror type, TypeElement supertype, Model model) {
    return Supertypes.view(type, supertype, model).map(TypeArguments::of).orElseGet(HashMap::new);
  }

  /** Empty unless there is one argument for each type parameter. */
  static Map<Element, TypeMirror> paired(
      Parameterizable generic, List<? extends TypeMirror> arguments) {
    Map<Element, TypeMirror> pairs = new HashMap<>();
    List<? extends TypeParameterElement> parameters = generic.getTypeParameters();
    if (parameters.size() == arguments.size()) {
      for (int i = 0; i < parameters.size(); i++) {
        pairs.put(parameters.get(i), arguments.get(i));
      }
    }
    return pairs;
  }

  static boolean isRaw(DeclaredType type) {
    return type.getTypeArguments().isEmpty()
        && !Hierarchy.element(type).getTypeParameters().isEmpty();
  }

  /** False where javac has already reported the type, or a part or a supertype of it. */
  static boolean isResolved(TypeMirror type) {
    return TypeParts.of(type).stream()
            .noneMatch(part -> part.getKind() == TypeKind.ERROR || part.getKind() == TypeKind.OTHER)
        && Hierarchy.upperBounds(type).stream().allMatch(Hierarchy::isResolved);
  }
}

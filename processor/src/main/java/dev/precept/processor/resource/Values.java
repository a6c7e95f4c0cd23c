package dev.precept.processor.resource;

import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.Supertypes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** What a path may go through, and what it may end in. */
record Values(Model model) {
  // Stops a type that is a collection of itself.
  private static final int DEEPEST_NESTING = 16;
  private static final Set<TypeKind> WHOLE_NUMBERS =
      Set.of(TypeKind.BYTE, TypeKind.SHORT, TypeKind.INT, TypeKind.LONG);
  private static final List<String> WITH_TEXT =
      List.of(
          "java.lang.String",
          "java.lang.Enum",
          "java.lang.Byte",
          "java.lang.Short",
          "java.lang.Integer",
          "java.lang.Long",
          "java.math.BigInteger",
          "java.util.UUID");

  /** The type, then that of its elements if it is an array, collection or optional, and so on. */
  List<TypeMirror> layersOf(TypeMirror type) {
    List<TypeMirror> layers = new ArrayList<>();
    for (Optional<TypeMirror> next = Optional.of(type);
        next.isPresent() && layers.size() < DEEPEST_NESTING;
        next = elementOf(next.get())) {
      layers.add(next.get());
    }
    return layers;
  }

  TypeMirror innermost(TypeMirror type) {
    List<TypeMirror> layers = layersOf(type);
    return layers.get(layers.size() - 1);
  }

  static boolean isOptional(TypeMirror type) {
    return Supertypes.includes(type, "java.util.Optional");
  }

  /** Whether each value has one text, which no other value has. */
  static boolean hasText(TypeMirror type) {
    return WHOLE_NUMBERS.contains(type.getKind())
        || WITH_TEXT.stream().anyMatch(name -> Supertypes.includes(type, name));
  }

  private Optional<TypeMirror> elementOf(TypeMirror type) {
    if (type.getKind() == TypeKind.ARRAY) {
      return Optional.of(Supertypes.readable(((ArrayType) type).getComponentType(), model));
    }
    // A class of the user's that happens to be iterable is followed through its members.
    boolean isIterable =
        type.getKind() == TypeKind.DECLARED
            && Hierarchy.isNamed(Hierarchy.element(type), "java.lang.Iterable");
    return Stream.of(
            isIterable ? "java.lang.Iterable" : "java.util.Collection", "java.util.Optional")
        .flatMap(container -> Supertypes.view(type, container, model).stream())
        .flatMap(view -> view.getTypeArguments().stream())
        .map(element -> Supertypes.readable(element, model))
        .findFirst();
  }
}

package dev.precept.processor.concept.use;

import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.Supertypes;
import dev.precept.processor.model.TypeParts;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/**
 * Recovers inferred type arguments, which no public API gives, by unifying declared types with
 * actual ones.
 */
final class TypeInference {
  /** How the type that is found relates to the declared one. */
  enum Relation {
    SAME,
    SUBTYPE,
    SUPERTYPE
  }

  private final Model model;
  private final Captures captures;
  private final List<TypeParameterElement> variables;
  private final Map<Relation, Map<Element, List<TypeMirror>>> found = new EnumMap<>(Relation.class);
  private final Set<Element> erased = new HashSet<>();

  TypeInference(List<? extends TypeParameterElement> variables, Captures captures, Model model) {
    this.captures = captures;
    this.model = model;
    this.variables = List.copyOf(variables);
  }

  /** Unifies the declared type of a field or method with the type that javac instantiated. */
  void equate(TypeMirror declared, TypeMirror actual) {
    if (declared instanceof ExecutableType generic && actual instanceof ExecutableType applied) {
      relateAll(generic.getParameterTypes(), applied.getParameterTypes(), Relation.SAME);
      relateAll(generic.getThrownTypes(), applied.getThrownTypes(), Relation.SAME);
      relate(generic.getReturnType(), applied.getReturnType(), Relation.SAME);
    } else {
      relate(declared, actual, Relation.SAME);
    }
  }

  void relateAll(
      List<? extends TypeMirror> declared, List<? extends TypeMirror> actual, Relation relation) {
    for (int i = 0; i < Math.min(declared.size(), actual.size()); i++) {
      relate(declared.get(i), actual.get(i), relation);
    }
  }

  void relate(TypeMirror declared, TypeMirror actual, Relation relation) {
    if (actual.getKind() == TypeKind.NULL || actual.getKind() == TypeKind.VOID) {
      return;
    }
    if (declared instanceof WildcardType wildcard) {
      relateBound(wildcard.getExtendsBound(), actual, relation, Relation.SUBTYPE);
      relateBound(wildcard.getSuperBound(), actual, relation, Relation.SUPERTYPE);
    } else if (declared instanceof TypeVariable variable) {
      if (variables.contains(variable.asElement())) {
        found(variable.asElement(), relation).add(asArgument(actual));
      }
    } else if (declared instanceof ArrayType array) {
      if (actual.getKind() == TypeKind.ARRAY) {
        relate(array.getComponentType(), ((ArrayType) actual).getComponentType(), relation);
      }
    } else if (declared.getKind() == TypeKind.DECLARED) {
      relateClasses((DeclaredType) declared, actual, relation);
    }
  }

  /** Whether a raw type stood where the variable would have been found. */
  boolean isErased(Element variable) {
    return erased.contains(variable);
  }

  /**
   * The inferred type of each variable that has one. Bounds such as {@code L extends List<E>} are
   * followed.
   */
  Map<Element, TypeMirror> solve() {
    Map<Element, TypeMirror> solved = new HashMap<>();
    boolean progress = true;
    while (progress) {
      progress = false;
      for (TypeParameterElement variable : variables) {
        List<TypeMirror> candidates = candidates(variable);
        if (!candidates.isEmpty() && solved.putIfAbsent(variable, candidates.get(0)) == null) {
          variable.getBounds().forEach(bound -> relate(bound, candidates.get(0), Relation.SUBTYPE));
          progress = true;
        }
      }
    }
    return solved;
  }

  /** Whether the variable could be that type, given all that was related to it. */
  boolean admits(Element variable, TypeMirror type) {
    Types types = model.types();
    return found(variable, Relation.SAME).stream().allMatch(same -> types.isSameType(same, type))
        && found(variable, Relation.SUBTYPE).stream()
            .allMatch(lower -> types.isSubtype(lower, type))
        && found(variable, Relation.SUPERTYPE).stream()
            .allMatch(upper -> types.isSubtype(type, upper));
  }

  /** One type, or several where Java would infer their intersection. */
  List<TypeMirror> candidates(Element variable) {
    List<TypeMirror> same = found(variable, Relation.SAME);
    List<TypeMirror> lower = found(variable, Relation.SUBTYPE);
    if (!same.isEmpty()) {
      return List.of(same.get(0));
    }
    return lower.isEmpty()
        ? List.copyOf(found(variable, Relation.SUPERTYPE))
        : leastUpperBounds(lower);
  }

  private List<TypeMirror> leastUpperBounds(List<TypeMirror> lower) {
    Types types = model.types();
    List<TypeMirror> common = new ArrayList<>(lower);
    Hierarchy.upperBounds(lower.get(0)).stream()
        .flatMap(bound -> Hierarchy.of(bound).stream())
        .forEach(above -> common.add(types.erasure(above.asType())));
    common.add(model.objectClass().asType());
    common.removeIf(above -> !lower.stream().allMatch(each -> types.isSubtype(each, above)));
    List<TypeMirror> least = new ArrayList<>();
    for (TypeMirror candidate : common) {
      if (least.stream().noneMatch(chosen -> types.isSubtype(chosen, candidate))) {
        least.add(candidate);
      }
    }
    return least;
  }

  private void relateBound(
      @Nullable TypeMirror bound, TypeMirror actual, Relation outer, Relation inner) {
    TypeMirror other = actual;
    if (actual instanceof WildcardType wildcard) {
      other = inner == Relation.SUBTYPE ? wildcard.getExtendsBound() : wildcard.getSuperBound();
    }
    if (bound != null && other != null) {
      relate(
          bound, other, outer == Relation.SAME && actual instanceof WildcardType ? outer : inner);
    }
  }

  private void relateClasses(DeclaredType declared, TypeMirror actual, Relation relation) {
    boolean upwards = relation == Relation.SUPERTYPE && actual.getKind() == TypeKind.DECLARED;
    TypeElement common = Hierarchy.element(upwards ? actual : declared);
    Map<Element, TypeMirror> parts = TypeArguments.given(declared, common, model);
    if (parts.isEmpty()) {
      return;
    }
    TypeMirror value = relation == Relation.SUBTYPE ? captures.capture(actual) : actual;
    Optional<DeclaredType> view = Supertypes.view(value, common, model);
    if (view.filter(TypeArguments::isRaw).isPresent()) {
      TypeParts.of(declared).stream()
          .filter(TypeVariables::isDeclaredVariable)
          .forEach(part -> erased.add(((TypeVariable) part).asElement()));
    }
    view.map(TypeArguments::of)
        .orElse(Map.of())
        .forEach(
            (parameter, argument) -> relateArguments(parts.get(parameter), argument, relation));
  }

  private void relateArguments(@Nullable TypeMirror declared, TypeMirror actual, Relation outer) {
    if (declared instanceof WildcardType) {
      relate(declared, actual, outer);
    } else if (declared != null && actual instanceof WildcardType wildcard) {
      relateIfBounded(declared, wildcard.getExtendsBound(), Relation.SUPERTYPE);
      relateIfBounded(declared, wildcard.getSuperBound(), Relation.SUBTYPE);
    } else if (declared != null) {
      relate(declared, actual, Relation.SAME);
    }
  }

  private void relateIfBounded(TypeMirror declared, @Nullable TypeMirror bound, Relation relation) {
    if (bound != null) {
      relate(declared, bound, relation);
    }
  }

  private TypeMirror asArgument(TypeMirror type) {
    return type.getKind().isPrimitive()
        ? model.types().boxedClass((PrimitiveType) type).asType()
        : type;
  }

  private List<TypeMirror> found(Element variable, Relation relation) {
    return found
        .computeIfAbsent(relation, unused -> new HashMap<>())
        .computeIfAbsent(variable, unused -> new ArrayList<>());
  }
}

package dev.precept.processor.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/**
 * Finds a type's methods and their override relations. A method's <em>family</em> is all
 * declarations in a type's hierarchy that are override-equivalent to it. Results are cached, so an
 * instance must not outlive a round.
 */
public final class Methods {
  private final Model model;
  private final Map<TypeElement, Set<TypeElement>> hierarchies = new HashMap<>();
  private final Map<TypeElement, Map<String, List<ExecutableElement>>> declared = new HashMap<>();

  public Methods(Model model) {
    this.model = model;
  }

  public static TypeElement owner(ExecutableElement method) {
    return (TypeElement) Objects.requireNonNull(method.getEnclosingElement());
  }

  /** False for the ownerless placeholder that javac creates for a call that it cannot resolve. */
  public static boolean isResolved(ExecutableElement method) {
    return method.getEnclosingElement() instanceof TypeElement;
  }

  /** Whether this is a non-private instance method, which is dispatched on its receiver. */
  public static boolean isVirtual(ExecutableElement method) {
    Set<Modifier> modifiers = method.getModifiers();
    return !method.getSimpleName().contentEquals("<init>")
        && !modifiers.contains(Modifier.STATIC)
        && !modifiers.contains(Modifier.PRIVATE);
  }

  /** Whether this is a class's method with a body, which wins over any interface's. */
  public static boolean isImplementation(ExecutableElement method) {
    return owner(method).getKind().isClass() && !method.getModifiers().contains(Modifier.ABSTRACT);
  }

  /** Whether this is one of {@code Object}'s methods, or overrides one. */
  public static boolean isObjectMethod(ExecutableElement method) {
    if (Hierarchy.isObject(owner(method))) {
      return true;
    }
    int arity = method.getParameters().size();
    return switch (method.getSimpleName().toString()) {
      case "toString", "hashCode" -> arity == 0;
      case "clone", "finalize" -> arity == 0 && owner(method).getKind().isClass();
      case "equals" -> arity == 1 && Hierarchy.isObject(method.getParameters().get(0).asType());
      default -> false;
    };
  }

  /** The type and all its supertypes, nearest first. */
  public Set<TypeElement> hierarchy(TypeElement type) {
    return hierarchies.computeIfAbsent(type, key -> new LinkedHashSet<>(Hierarchy.of(key)));
  }

  public boolean isSubtype(TypeElement type, TypeElement supertype) {
    return hierarchy(type).contains(supertype);
  }

  /** The methods of that name that the type itself declares. */
  public List<ExecutableElement> declaredIn(TypeElement type, String name) {
    return byName(type).getOrDefault(name, List.of());
  }

  /**
   * Every declaration in the type's hierarchy that is override-equivalent to the method, as a
   * member of that type.
   */
  public List<ExecutableElement> family(ExecutableElement method, TypeElement type) {
    if (!isVirtual(method) || !isSubtype(type, owner(method))) {
      return List.of(method);
    }
    List<ExecutableElement> family = new ArrayList<>();
    for (TypeElement supertype : hierarchy(type)) {
      for (ExecutableElement other : declaredIn(supertype, method.getSimpleName().toString())) {
        if (other.equals(method) || (isVirtual(other) && areOne(method, other, type))) {
          family.add(other);
        }
      }
    }
    return family;
  }

  /** The family of each instance method that the type declares or inherits. */
  public List<List<ExecutableElement>> families(TypeElement type) {
    List<List<ExecutableElement>> families = new ArrayList<>();
    Set<ExecutableElement> placed = new LinkedHashSet<>();
    for (TypeElement supertype : hierarchy(type)) {
      for (List<ExecutableElement> overloads : byName(supertype).values()) {
        for (ExecutableElement method : overloads) {
          if (isVirtual(method) && !placed.contains(method)) {
            List<ExecutableElement> family = family(method, type);
            placed.addAll(family);
            families.add(family);
          }
        }
      }
    }
    return families;
  }

  /** The members of a family that no other member overrides. */
  public List<ExecutableElement> nearest(List<ExecutableElement> family) {
    return family.stream()
        .filter(method -> family.stream().noneMatch(other -> isBelow(other, method)))
        .toList();
  }

  /**
   * The implementation if there is one, else the declaration with the narrowest result and fewest
   * exceptions.
   */
  public ExecutableElement mostSpecific(List<ExecutableElement> nearest, TypeElement type) {
    ExecutableElement best = nearest.get(0);
    for (ExecutableElement method : nearest) {
      if (isImplementation(method)) {
        return method;
      }
      ExecutableType signature = signature(method, type);
      ExecutableType bestSignature = signature(best, type);
      if (!model.types().isSubsignature(bestSignature, signature)
          || (model.types().isSubsignature(signature, bestSignature)
              && promisesMore(signature, bestSignature))) {
        best = method;
      }
    }
    return best;
  }

  private boolean promisesMore(ExecutableType signature, ExecutableType other) {
    TypeMirror result = signature.getReturnType();
    TypeMirror otherResult = other.getReturnType();
    if (result.getKind() == TypeKind.VOID || model.types().isSameType(result, otherResult)) {
      return signature.getThrownTypes().size() < other.getThrownTypes().size();
    }
    return otherResult.getKind() != TypeKind.VOID && model.types().isSubtype(result, otherResult);
  }

  /** The methods that this one overrides, without those that they override in turn. */
  public List<ExecutableElement> overriddenBy(ExecutableElement method) {
    return nearest(
        family(method, owner(method)).stream()
            .filter(other -> !owner(other).equals(owner(method)))
            .toList());
  }

  /** The method's signature with the type arguments that {@code type} gives its supertypes. */
  public ExecutableType signature(ExecutableElement method, TypeElement type) {
    return (ExecutableType) model.types().asMemberOf((DeclaredType) type.asType(), method);
  }

  private boolean areOne(ExecutableElement method, ExecutableElement other, TypeElement type) {
    if (method.getParameters().size() != other.getParameters().size()
        || !isSeenFrom(other, method)
        || !isSeenFrom(method, other)) {
      return false;
    }
    ExecutableType signature = signature(method, type);
    ExecutableType otherSignature = signature(other, type);
    return model.types().isSubsignature(signature, otherSignature)
        || model.types().isSubsignature(otherSignature, signature)
        // An override by erasure no longer matches once a subtype fills in the type arguments.
        || model.elements().overrides(method, other, owner(method))
        || model.elements().overrides(other, method, owner(other));
  }

  private boolean isSeenFrom(ExecutableElement method, ExecutableElement other) {
    return method.getModifiers().contains(Modifier.PUBLIC)
        || method.getModifiers().contains(Modifier.PROTECTED)
        || model.packageName(method).equals(model.packageName(other));
  }

  private boolean isBelow(ExecutableElement lower, ExecutableElement upper) {
    return !owner(lower).equals(owner(upper)) && isSubtype(owner(lower), owner(upper));
  }

  private Map<String, List<ExecutableElement>> byName(TypeElement type) {
    return declared.computeIfAbsent(
        type,
        key -> {
          Map<String, List<ExecutableElement>> byName = new LinkedHashMap<>();
          for (ExecutableElement method : ElementFilter.methodsIn(key.getEnclosedElements())) {
            byName
                .computeIfAbsent(method.getSimpleName().toString(), unused -> new ArrayList<>())
                .add(method);
          }
          return byName;
        });
  }
}

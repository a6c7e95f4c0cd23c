package dev.precept.processor.concept;

import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.model.Supertypes;
import dev.precept.processor.model.TypeParts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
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

/**
 * Checks the chosen methods against the type arguments of the type and the concept, which overload
 * resolution ignores.
 */
final class GenericSignatureVerifier {
  private final TypeMirror type;
  private final ConceptSpec concept;
  private final Model model;
  private final Types types;

  GenericSignatureVerifier(TypeMirror type, ConceptSpec concept, Model model) {
    this.model = model;
    this.types = model.types();
    // ECJ cannot capture, and only javac's plugin meets a wildcard.
    boolean hasWildcard =
        type.getKind() == TypeKind.DECLARED
            && ((DeclaredType) type)
                .getTypeArguments().stream().anyMatch(WildcardType.class::isInstance);
    this.type = hasWildcard ? types.capture(type) : type;
    this.concept = concept;
  }

  /**
   * Infers the associated types from the chosen methods, from return types first and then from
   * parameters.
   */
  Map<Element, TypeMirror> infer(Map<Operation, Binding> bindings) {
    Map<Element, TypeMirror> inferred = new HashMap<>();
    for (boolean results : List.of(true, false)) {
      for (boolean required : List.of(true, false)) {
        bindings.forEach(
            (operation, binding) -> {
              if (binding.kind() != Binding.Kind.FALLBACK && operation.hasFallback() != required) {
                infer(operation.signature(), binding, results, inferred);
              }
            });
      }
    }
    return inferred;
  }

  /**
   * Why the binding does not match {@code wanted}, worded to follow its name, such as "returns
   * int".
   */
  Optional<String> rejectionReason(
      ExecutableType wanted, Binding binding, Applicability applicability) {
    if (!fitsReceiver(binding)) {
      return Optional.of("is for other type arguments");
    }
    AppliedSignature actual = signatureOf(binding);
    // Type variables of a method would need inference, which no public API offers.
    boolean erased = actual.isGeneric() || !wanted.getTypeVariables().isEmpty();
    List<? extends TypeMirror> parameters = actual.parameters();
    for (int i = 0; i < parameters.size(); i++) {
      if (!isAssignable(wanted.getParameterTypes().get(i), parameters.get(i), erased)) {
        return Optional.of("takes " + Describe.type(parameters.get(i)));
      }
    }
    TypeMirror result = binding.kind() == Binding.Kind.CONSTRUCTOR ? type : actual.result();
    if (wanted.getReturnType().getKind() != TypeKind.VOID
        && !isAssignable(result, wanted.getReturnType(), erased)) {
      return Optional.of("returns " + Describe.type(result));
    }
    // An associated type that was not inferred is treated as its bound.
    List<TypeMirror> allowed =
        wanted.getThrownTypes().stream()
            .<TypeMirror>map(
                each -> erased || concept.isAssociated(each) ? types.erasure(each) : each)
            .toList();
    return actual.thrown().stream()
        .filter(thrown -> !applicability.mayThrow(thrown, allowed))
        .findFirst()
        .map(thrown -> "throws " + Describe.type(thrown));
  }

  private void infer(
      ExecutableType wanted, Binding binding, boolean results, Map<Element, TypeMirror> inferred) {
    AppliedSignature actual = signatureOf(binding);
    if (results) {
      unify(wanted.getReturnType(), actual.result(), inferred);
      return;
    }
    List<? extends TypeMirror> parameters = actual.parameters();
    for (int i = 0; i < parameters.size(); i++) {
      unify(wanted.getParameterTypes().get(i), parameters.get(i), inferred);
    }
  }

  private void unify(TypeMirror pattern, TypeMirror actual, Map<Element, TypeMirror> inferred) {
    if (actual.getKind() == TypeKind.VOID || isMethodVariable(actual)) {
      return;
    }
    if (actual instanceof WildcardType wildcard) {
      boundOf(wildcard).ifPresent(bound -> unify(pattern, bound, inferred));
    } else if (concept.isAssociated(pattern)) {
      TypeMirror boxed =
          actual.getKind().isPrimitive()
              ? types.boxedClass((PrimitiveType) actual).asType()
              : actual;
      inferred.putIfAbsent(Nesting.declarationOf((TypeVariable) pattern), boxed);
    } else if (pattern instanceof WildcardType wildcard) {
      boundOf(wildcard).ifPresent(bound -> unify(bound, actual, inferred));
    } else if (pattern instanceof ArrayType array && actual instanceof ArrayType other) {
      unify(array.getComponentType(), other.getComponentType(), inferred);
    } else if (pattern.getKind() == TypeKind.DECLARED) {
      List<? extends TypeMirror> parts = ((DeclaredType) pattern).getTypeArguments();
      viewOf(actual, Hierarchy.element(pattern))
          .map(DeclaredType::getTypeArguments)
          .filter(others -> others.size() == parts.size())
          .ifPresent(
              others ->
                  IntStream.range(0, parts.size())
                      .forEach(i -> unify(parts.get(i), others.get(i), inferred)));
    }
  }

  private boolean isMethodVariable(TypeMirror type) {
    return type.getKind() == TypeKind.TYPEVAR
        && types.asElement(type) instanceof TypeParameterElement parameter
        && parameter.getEnclosingElement() instanceof ExecutableElement
        && TypeParts.of(this.type).stream()
            .noneMatch(part -> parameter.equals(types.asElement(part)));
  }

  private static Optional<TypeMirror> boundOf(WildcardType wildcard) {
    return Optional.ofNullable(wildcard.getExtendsBound())
        .or(() -> Optional.ofNullable(wildcard.getSuperBound()));
  }

  private AppliedSignature signatureOf(Binding binding) {
    ExecutableElement method = binding.target();
    TypeMirror signature =
        viewOf(type, Methods.owner(method))
            .filter(unused -> !method.getModifiers().contains(Modifier.STATIC))
            .map(view -> types.asMemberOf(view, method))
            .orElseGet(method::asType);
    return AppliedSignature.of(
        (ExecutableType) signature, binding, receiverArguments(binding), types);
  }

  /**
   * Dispatch goes by the class alone, so a {@code Map<N, List<N>>} is told from other maps here.
   */
  private boolean fitsReceiver(Binding binding) {
    Map<Element, TypeMirror> arguments = receiverArguments(binding);
    UnaryOperator<TypeMirror> apply =
        generic -> AppliedSignature.substitute(generic, arguments, types);
    if (binding.kind() != Binding.Kind.CUSTOMIZATION
        || !TypeParts.hasPart(AnnotatedMethods.customizedBy(binding.target()), TypeKind.TYPEVAR)) {
      return true;
    }
    return types.isAssignable(type, apply.apply(AnnotatedMethods.customizedBy(binding.target())))
        && binding.target().getTypeParameters().stream()
            .filter(arguments::containsKey)
            .allMatch(
                variable ->
                    variable.getBounds().stream()
                        .allMatch(
                            bound ->
                                types.isAssignable(
                                    apply.apply(variable.asType()), apply.apply(bound))));
  }

  private Map<Element, TypeMirror> receiverArguments(Binding binding) {
    Map<Element, TypeMirror> arguments = new HashMap<>();
    if (binding.kind() == Binding.Kind.CUSTOMIZATION) {
      bind(AnnotatedMethods.customizedBy(binding.target()), type, arguments);
    }
    return arguments;
  }

  /** Finds what a generic receiver's variables stand for, such as E in {@code List<E>}. */
  private void bind(TypeMirror receiver, TypeMirror actual, Map<Element, TypeMirror> arguments) {
    if (receiver instanceof TypeVariable variable && actual.getKind() != TypeKind.WILDCARD) {
      if (!actual.getKind().isPrimitive()) {
        arguments.putIfAbsent(variable.asElement(), actual);
      }
    } else if (receiver instanceof WildcardType wildcard) {
      boundOf(wildcard).ifPresent(bound -> bind(bound, actual, arguments));
    } else if (receiver instanceof ArrayType array && actual instanceof ArrayType other) {
      bind(array.getComponentType(), other.getComponentType(), arguments);
    } else if (receiver.getKind() == TypeKind.DECLARED) {
      List<? extends TypeMirror> parts = ((DeclaredType) receiver).getTypeArguments();
      List<? extends TypeMirror> given =
          viewOf(actual, Hierarchy.element(receiver))
              .map(DeclaredType::getTypeArguments)
              .orElse(List.of());
      for (int i = 0; i < Math.min(parts.size(), given.size()); i++) {
        bind(parts.get(i), given.get(i), arguments);
      }
    }
  }

  /** As {@link Supertypes#view}, and also for the union type of a multi-catch parameter. */
  Optional<DeclaredType> viewOf(TypeMirror subtype, TypeElement wanted) {
    List<? extends TypeMirror> starts =
        subtype.getKind() == TypeKind.UNION ? types.directSupertypes(subtype) : List.of(subtype);
    return starts.stream()
        .flatMap(start -> Supertypes.view(start, wanted, model).stream())
        .findFirst();
  }

  private boolean isAssignable(TypeMirror from, TypeMirror to, boolean erased) {
    // An associated type that was not inferred is compatible with any type.
    if (TypeParts.of(from).stream().anyMatch(concept::isAssociated)
        || TypeParts.of(to).stream().anyMatch(concept::isAssociated)) {
      return true;
    }
    return erased
        ? types.isAssignable(types.erasure(from), types.erasure(to))
        : types.isAssignable(from, to);
  }
}

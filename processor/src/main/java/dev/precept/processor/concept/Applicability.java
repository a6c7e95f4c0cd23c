package dev.precept.processor.concept;

import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.TypeParts;
import dev.precept.processor.permission.MethodRequirement;
import dev.precept.processor.permission.RequirementResolver;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * Decides whether a method can implement an operation. It looks only at erased and declared
 * signatures, because dispatch has no more at run time and must choose the same method.
 *
 * @param self what the concept's {@code @Self} parameter is bound to
 */
record Applicability(
    ConceptSpec concept,
    Operation operation,
    TypeMirror self,
    Model model,
    RequirementResolver requirements) {
  /** The phases in which overloads are tried. */
  enum Phase {
    STRICT,
    BOXING,
    /** An argument of an associated type is accepted for any parameter type. */
    ASSOCIATED
  }

  boolean acceptsArguments(Binding binding, Phase phase) {
    List<TypeMirror> parameters = parametersOf(binding);
    List<? extends TypeMirror> given = operation.signature().getParameterTypes();
    if (parameters.size() != given.size()) {
      return false;
    }
    for (int i = 0; i < given.size(); i++) {
      TypeMirror argument = erase(given.get(i));
      boolean accepted =
          phase == Phase.STRICT
              ? argument.getKind().isPrimitive() == parameters.get(i).getKind().isPrimitive()
                  && model.types().isAssignable(argument, parameters.get(i))
              : model.types().isAssignable(argument, parameters.get(i));
      boolean narrowed =
          isAssociated(TypeParts.innermost(given.get(i)))
              && (argument.getKind() != TypeKind.ARRAY
                  || model.types().isSubtype(parameters.get(i), argument));
      if (!accepted && !(phase == Phase.ASSOCIATED && narrowed)) {
        return false;
      }
    }
    return true;
  }

  /** Why the method is not applicable, worded to follow its name, such as "is not public". */
  Optional<String> rejectionReason(Binding binding, TypeElement receiver) {
    return signatureProblem(binding).or(() -> permissionProblem(binding, receiver));
  }

  /**
   * Whether run-time dispatch would wrongly choose the method, because the permission annotation
   * that rules it out is not retained at run time.
   */
  boolean misleadsDispatch(Binding binding, TypeElement receiver) {
    return signatureProblem(binding).isEmpty()
        && permissionProblem(binding, receiver).isPresent()
        && requirements.isPartlyInvisible(binding.target(), receiver);
  }

  private Optional<String> signatureProblem(Binding binding) {
    ExecutableElement method = binding.target();
    boolean isStatic = method.getModifiers().contains(Modifier.STATIC);
    if (!method.getModifiers().contains(Modifier.PUBLIC)) {
      return Optional.of("is not public");
    }
    if (binding.kind() == Binding.Kind.METHOD && isStatic != operation.isStatic()) {
      return Optional.of(isStatic ? "is static" : "is not static");
    }
    if (!acceptsArguments(binding, Phase.ASSOCIATED)) {
      return Optional.of("does not accept those arguments");
    }
    if (binding.kind() != Binding.Kind.CONSTRUCTOR && !resultFits(method.getReturnType())) {
      return Optional.of("returns " + Describe.type(method.getReturnType()));
    }
    for (TypeMirror thrown : method.getThrownTypes()) {
      if (thrown.getKind() != TypeKind.TYPEVAR
          && !mayThrow(
              thrown, operation.signature().getThrownTypes().stream().map(this::erase).toList())) {
        return Optional.of("throws " + Describe.type(thrown));
      }
    }
    return Optional.empty();
  }

  private Optional<String> permissionProblem(Binding binding, TypeElement receiver) {
    ExecutableElement method = binding.target();
    MethodRequirement asked =
        binding.kind() == Binding.Kind.METHOD
            ? requirements.ofCall(method, receiver)
            : requirements.declared(method);
    // A customization's parameters are not the operation's, so @On cannot be matched up.
    boolean comparable =
        binding.kind() != Binding.Kind.CUSTOMIZATION || asked.byParameter().isEmpty();
    return comparable && requirements.ofCall(operation.method(), concept.type()).implies(asked)
        ? Optional.empty()
        : Optional.of("requires " + asked.describe() + ", which the operation does not");
  }

  /** Whether {@code other} could take any arguments that {@code binding} can. */
  boolean isAtLeastAsSpecific(Binding binding, Binding other) {
    List<TypeMirror> own = parametersOf(binding);
    List<TypeMirror> others = parametersOf(other);
    return IntStream.range(0, own.size())
        .allMatch(i -> model.types().isSubtype(own.get(i), others.get(i)));
  }

  boolean mayThrow(TypeMirror thrown, List<? extends TypeMirror> allowed) {
    return allowed.stream().anyMatch(each -> model.types().isSubtype(thrown, each))
        || Hierarchy.upperBounds(thrown).stream()
            .flatMap(type -> Hierarchy.of(type).stream())
            .map(type -> type.getQualifiedName().toString())
            .anyMatch(
                name ->
                    name.equals("java.lang.RuntimeException") || name.equals("java.lang.Error"));
  }

  private boolean resultFits(TypeMirror result) {
    TypeMirror wanted = operation.signature().getReturnType();
    if (wanted.getKind() == TypeKind.VOID || result.getKind() == TypeKind.VOID) {
      return wanted.getKind() == TypeKind.VOID;
    }
    return TypeParts.innermost(result).getKind() == TypeKind.TYPEVAR
        || isAssociated(wanted)
        || model.types().isAssignable(model.types().erasure(result), erase(wanted));
  }

  private List<TypeMirror> parametersOf(Binding binding) {
    return binding.withoutReceiver(
        binding.target().getParameters().stream()
            .map(parameter -> model.types().erasure(parameter.asType()))
            .toList());
  }

  private boolean isAssociated(TypeMirror type) {
    return concept.isAssociated(type);
  }

  private TypeMirror erase(TypeMirror type) {
    if (type instanceof ArrayType array) {
      return model.types().getArrayType(erase(array.getComponentType()));
    }
    return model.types().erasure(concept.isSelf(type) ? self : type);
  }
}

package dev.precept.processor.concept;

import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.model.TypeParts;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import javax.lang.model.element.Element;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Types;

/**
 * A chosen method's signature for one type.
 *
 * @param parameters without a customization's receiver
 * @param isGeneric whether type variables of the method are left, which only inference could fill
 */
record AppliedSignature(
    List<TypeMirror> parameters, TypeMirror result, List<TypeMirror> thrown, boolean isGeneric) {
  /** Takes the arguments for any of the method's type variables that its receiver decides. */
  static AppliedSignature of(
      ExecutableType signature, Binding binding, Map<Element, TypeMirror> arguments, Types types) {
    UnaryOperator<TypeMirror> apply = type -> substitute(type, arguments, types);
    return new AppliedSignature(
        binding.withoutReceiver(signature.getParameterTypes()).stream().map(apply).toList(),
        apply.apply(signature.getReturnType()),
        signature.getThrownTypes().stream().map(apply).toList(),
        signature.getTypeVariables().size() > arguments.size());
  }

  static TypeMirror substitute(TypeMirror type, Map<Element, TypeMirror> arguments, Types types) {
    if (arguments.isEmpty()) {
      return type;
    } else if (type instanceof TypeVariable variable) {
      return arguments.getOrDefault(variable.asElement(), type);
    } else if (type instanceof ArrayType array) {
      return types.getArrayType(substitute(array.getComponentType(), arguments, types));
    } else if (type instanceof WildcardType wildcard) {
      TypeMirror upper = wildcard.getExtendsBound();
      TypeMirror lower = wildcard.getSuperBound();
      return types.getWildcardType(
          upper == null ? null : substitute(upper, arguments, types),
          lower == null ? null : substitute(lower, arguments, types));
    } else if (type.getKind() != TypeKind.DECLARED || TypeParts.argumentsOf(type).isEmpty()) {
      return type;
    }
    DeclaredType declared = (DeclaredType) type;
    return types.getDeclaredType(
        Nesting.outerOf(declared)
            .map(outer -> (DeclaredType) substitute(outer, arguments, types))
            .orElse(null),
        Hierarchy.element(declared),
        declared.getTypeArguments().stream()
            .map(each -> substitute(each, arguments, types))
            .toArray(TypeMirror[]::new));
  }
}

package dev.precept.concept;

import dev.precept.Self;
import java.lang.reflect.Executable;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Whether a method can carry out an operation. The processor's class of this name decides the same
 * from source, and the two must agree.
 *
 * @param self what the concept's {@code @Self} parameter is bound to
 */
record Applicability(Operation operation, Class<?> self) {
  /** The phases in which overloads are tried. */
  enum Phase {
    STRICT,
    BOXING,
    ASSOCIATED
  }

  Class<?> bind(Class<?> type) {
    if (type.isArray()) {
      return bind(type.getComponentType()).arrayType();
    }
    return type == Self.class ? self : type;
  }

  boolean accepts(List<Class<?>> parameters, Phase phase) {
    if (parameters.size() != operation.parameters.size()) {
      return false;
    }
    for (int i = 0; i < parameters.size(); i++) {
      Class<?> argument = bind(operation.parameters.get(i));
      boolean accepted =
          phase == Phase.STRICT
              ? Conversions.isSubtype(argument, parameters.get(i))
              : Conversions.isAssignable(argument, parameters.get(i));
      boolean narrowed =
          operation.associated.get(i)
              && (!argument.isArray() || argument.isAssignableFrom(parameters.get(i)));
      if (!accepted && !(phase == Phase.ASSOCIATED && narrowed)) {
        return false;
      }
    }
    return true;
  }

  /** Whether the member's visibility, result and exceptions suit the operation. */
  boolean allows(Executable member) {
    return Modifier.isPublic(member.getModifiers())
        && (!(member instanceof Method method) || allowsResultOf(method))
        && Stream.of(member.getGenericExceptionTypes()).allMatch(this::mayThrow);
  }

  boolean allowsResult(Class<?> result) {
    if (operation.result == void.class || result == void.class) {
      return operation.result == void.class;
    }
    return Conversions.isAssignable(bind(result), bind(operation.result));
  }

  private boolean allowsResultOf(Method method) {
    Type innermost = method.getGenericReturnType();
    while (innermost instanceof GenericArrayType array) {
      innermost = array.getGenericComponentType();
    }
    return innermost instanceof TypeVariable<?> || allowsResult(method.getReturnType());
  }

  private boolean mayThrow(Type thrown) {
    Class<?> erased = Members.erase(thrown, Map.of());
    return thrown instanceof TypeVariable<?>
        || RuntimeException.class.isAssignableFrom(erased)
        || Error.class.isAssignableFrom(erased)
        || operation.thrown.stream().anyMatch(allowed -> bind(allowed).isAssignableFrom(erased));
  }
}

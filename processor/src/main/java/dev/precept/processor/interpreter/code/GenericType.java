package dev.precept.processor.interpreter.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A type with its type arguments. A wildcard is reduced to its bound.
 *
 * @param descriptor the erasure
 * @param arguments for an array, its component type
 * @param variable the name, if this is a type variable
 */
public record GenericType(
    String descriptor, List<GenericType> arguments, @Nullable String variable) {
  public static final GenericType OBJECT = of(Descriptors.OBJECT);

  public static GenericType of(String descriptor) {
    return new GenericType(
        descriptor,
        descriptor.charAt(0) == '[' ? List.of(of(descriptor.substring(1))) : List.of(),
        null);
  }

  public static GenericType ofClass(String name) {
    return of(Descriptors.ofClass(name));
  }

  /** Reads a field signature (JVMS 4.7.9.1). */
  public static GenericType parse(String signature) {
    return new SignatureParser(signature).type();
  }

  public boolean isArray() {
    return descriptor.charAt(0) == '[';
  }

  public String className() {
    return Descriptors.className(descriptor);
  }

  /** {@code Object} if the type is raw. */
  public GenericType argument(int index) {
    return index < arguments.size() ? arguments.get(index) : OBJECT;
  }

  /** Fills in type variables. A variable's own erasure beats an argument that says nothing. */
  public GenericType substitute(Map<String, GenericType> bindings) {
    if (variable != null) {
      GenericType bound = bindings.get(variable);
      return bound == null || bound.descriptor.equals(Descriptors.OBJECT) ? this : bound;
    }
    if (arguments.isEmpty()) {
      return this;
    }
    List<GenericType> filled = new ArrayList<>();
    for (GenericType argument : arguments) {
      filled.add(argument.substitute(bindings));
    }
    return new GenericType(isArray() ? "[" + filled.get(0).descriptor : descriptor, filled, null);
  }

  /** This type, except that a variable gets the erasure that a descriptor states for it. */
  GenericType erasingTo(String erasure) {
    if (isArray() && erasure.charAt(0) == '[') {
      return new GenericType(erasure, List.of(argument(0).erasingTo(erasure.substring(1))), null);
    }
    return variable == null ? this : new GenericType(erasure, arguments, variable);
  }
}

package dev.precept.concept;

import dev.precept.Self;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Describes one operation of a concept to a {@link Dispatcher}, after which it must not change.
 * Only generated code uses it.
 *
 * <p>Types are erased. {@code Self.class} stands for the satisfying type, in arrays too.
 */
public final class Operation {
  final String name;
  final Class<?> result;
  final List<Class<?>> parameters = new ArrayList<>();
  final BitSet associated = new BitSet();
  final List<Class<?>> thrown = new ArrayList<>();
  final Set<RequiredPermissions.Clause> required = new HashSet<>();
  final List<MethodType> customizations = new ArrayList<>();
  String key;
  boolean isStatic;
  boolean hasFallback;

  private Operation(String name, Class<?> result) {
    this.name = name;
    this.result = result;
    this.key = name;
  }

  /** An operation without parameters. A result of an associated type is {@code Object}. */
  public static Operation of(String name, Class<?> result) {
    return new Operation(name, result);
  }

  /**
   * Sets the key that distinguishes the operation from its overloads. It is the method's name in a
   * {@code @Models} adapter's routes.
   */
  public Operation keyed(String key) {
    this.key = key;
    return this;
  }

  /** Adds a parameter. */
  public Operation taking(Class<?> type) {
    parameters.add(type);
    return this;
  }

  /** Adds a parameter of an associated type, or of an array of one. */
  public Operation takingAssociated(Class<?> bound) {
    associated.set(parameters.size());
    return taking(bound);
  }

  /** Adds an exception that the operation declares. */
  public Operation throwing(Class<?> exception) {
    thrown.add(exception);
    return this;
  }

  /** Adds that callers need one of the permissions. */
  public Operation requiring(String... anyOf) {
    return requiringOn(RequiredPermissions.IN_GENERAL, anyOf);
  }

  /** Adds that callers need one of the permissions for the argument at that index. */
  public Operation requiringOn(int parameter, String... anyOf) {
    required.add(new RequiredPermissions.Clause(parameter, List.of(anyOf)));
    return this;
  }

  /** Makes it an operation of the class, not of its objects. */
  public Operation onClass() {
    isStatic = true;
    return this;
  }

  /** Says that the concept has a default method for it. */
  public Operation withFallback() {
    hasFallback = true;
    return this;
  }

  /**
   * Adds a customization of the concept, whose exceptions and permissions are known to fit.
   *
   * @param receiver for an operation of the class, that class
   */
  public Operation customizedBy(Class<?> result, Class<?> receiver, Class<?>... parameters) {
    customizations.add(MethodType.methodType(result, receiver, parameters));
    return this;
  }

  boolean mentionsSelf() {
    return Stream.of(List.of(result), parameters, thrown)
        .flatMap(List::stream)
        .anyMatch(type -> Conversions.innermost(type) == Self.class);
  }

  /** The type of every linked handle. It names no class that a cache could keep alive. */
  MethodType handleType() {
    return MethodType.methodType(result, parameters).insertParameterTypes(0, Object.class).erase();
  }
}

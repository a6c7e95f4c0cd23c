package dev.precept.law;

import dev.precept.Customization;
import dev.precept.Requires;
import dev.precept.Self;
import dev.precept.Static;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds the values for an axiom whose parameters are not all of the satisfying type. */
final class AxiomParameters {
  private final Method axiom;
  private final TypeVariable<?> self;

  AxiomParameters(Class<?> owner, String name, List<Class<?>> parameters, String self) {
    try {
      axiom = owner.getDeclaredMethod(name, parameters.toArray(new Class<?>[0]));
    } catch (NoSuchMethodException e) {
      throw new LinkageError("an axiom has changed; compile its Ops class again", e);
    }
    this.self = variable(self);
  }

  /** The values of each parameter, for each group of samples that share their associated types. */
  List<List<List<?>>> domains(List<?> samples, Samples.Source others) {
    Map<Map<Type, ResolvedType>, List<Object>> groups = new LinkedHashMap<>();
    for (Object sample : samples) {
      groups
          .computeIfAbsent(associatedTypes(sample.getClass()), key -> new ArrayList<>())
          .add(sample);
    }
    List<List<List<?>>> domains = new ArrayList<>();
    groups.forEach(
        (types, group) -> domains.add(domain(types, new Samples(others, Map.of(self, group)))));
    return domains;
  }

  private List<List<?>> domain(Map<Type, ResolvedType> associated, Samples samples) {
    List<List<?>> domain = new ArrayList<>();
    for (Type parameter : axiom.getGenericParameterTypes()) {
      ResolvedType type = ResolvedType.of(parameter, associated);
      ResolvedType named = type.argument(0);
      if (type.raw() != Class.class) {
        domain.add(SampleValues.shortestFirst(samples.of(type)));
      } else if (named.variable() == null) {
        domain.add(List.of(named.raw()));
      } else if (!self.equals(named.variable())) {
        domain.add(List.of(SampleValues.sharedType(samples.of(named))));
      }
    }
    return domain;
  }

  /** What the variables that {@code @Requires(with = ...)} names stand for in this class. */
  private Map<Type, ResolvedType> associatedTypes(Class<?> type) {
    Map<Type, ResolvedType> found = new HashMap<>();
    for (Type bound : self.getBounds()) {
      infer(ResolvedType.of(bound, Map.of()), type, found);
    }
    for (Requires requires : self.getAnnotationsByType(Requires.class)) {
      for (Class<?> concept : requires.value()) {
        List<ResolvedType> arguments = new ArrayList<>();
        String[] with = requires.with();
        int next = 0;
        for (TypeVariable<?> parameter : concept.getTypeParameters()) {
          boolean named = next < with.length && !parameter.isAnnotationPresent(Self.class);
          arguments.add(ResolvedType.of(named ? variable(with[next++]) : parameter, Map.of()));
        }
        infer(new ResolvedType(concept, arguments), type, found);
      }
    }
    return found;
  }

  /**
   * Matches the concept against the class's supertypes, and then its operations against methods.
   */
  private void infer(ResolvedType concept, Class<?> type, Map<Type, ResolvedType> found) {
    Map<Type, ResolvedType> wanted = concept.variables();
    Map<Type, ResolvedType> actual = ResolvedType.of(type).variables();
    for (Type parameter : concept.raw().getTypeParameters()) {
      unify(ResolvedType.of(parameter, wanted), ResolvedType.of(parameter, actual), found);
    }
    List<Method> methods = new ArrayList<>(List.of(type.getMethods()));
    // Reflection has no fixed order. A bridge has lost its type arguments, so it comes last.
    methods.sort(Comparator.comparing(Method::isBridge).thenComparing(Method::toString));
    for (Class<?> owner : List.of(concept.raw(), axiom.getDeclaringClass())) {
      methods.addAll(List.of(owner.getDeclaredMethods()));
    }
    // Results come first, since a parameter may be wider than the associated type.
    for (boolean results : new boolean[] {true, false}) {
      for (Method operation : concept.raw().getMethods()) {
        for (Method method : methods) {
          if (carriesOut(method, operation, type)) {
            Type[] asked = operation.getGenericParameterTypes();
            Type[] has = method.getGenericParameterTypes();
            if (results) {
              asked = new Type[] {operation.getGenericReturnType()};
              has = new Type[] {method.getGenericReturnType()};
            }
            for (int i = 1; i <= asked.length; i++) {
              unify(
                  ResolvedType.of(asked[asked.length - i], wanted),
                  ResolvedType.of(has[has.length - i], actual),
                  found);
            }
          }
        }
      }
    }
  }

  /** Whether the method is the class's own for the operation, or a customization for the class. */
  private static boolean carriesOut(Method method, Method operation, Class<?> type) {
    Class<?>[] has = method.getParameterTypes();
    Class<?>[] asked = operation.getParameterTypes();
    boolean isStatic = operation.isAnnotationPresent(Static.class);
    Customization marked = method.getAnnotation(Customization.class);
    int offset = marked == null ? 0 : 1;
    String name = marked == null || marked.value().isEmpty() ? method.getName() : marked.value();
    if (!name.equals(operation.getName()) || has.length != asked.length + offset) {
      return false;
    }
    for (int i = 0; i < asked.length; i++) {
      if (operation.getGenericParameterTypes()[i] instanceof Class
          && !Samples.box(has[i + offset]).isAssignableFrom(Samples.box(asked[i]))) {
        return false;
      }
    }
    if (offset == 0) {
      return method.getDeclaringClass().isAssignableFrom(type)
          && Modifier.isStatic(method.getModifiers()) == isStatic;
    }
    ResolvedType receiver = ResolvedType.of(method.getGenericParameterTypes()[0], Map.of());
    return (isStatic ? receiver.argument(0) : receiver).raw().isAssignableFrom(type);
  }

  private void unify(ResolvedType wanted, ResolvedType actual, Map<Type, ResolvedType> found) {
    TypeVariable<?> variable = wanted.variable();
    if (variable == null) {
      for (int i = 0; i < Math.min(wanted.arguments().size(), actual.arguments().size()); i++) {
        unify(wanted.argument(i), actual.argument(i), found);
      }
    } else if (!variable.equals(self)
        && variable.getGenericDeclaration().equals(axiom)
        && actual.raw() != Object.class) {
      found.putIfAbsent(
          variable,
          actual.raw().isPrimitive() ? ResolvedType.of(Samples.box(actual.raw())) : actual);
    }
  }

  private TypeVariable<?> variable(String name) {
    for (TypeVariable<?> variable : axiom.getTypeParameters()) {
      if (variable.getName().equals(name)) {
        return variable;
      }
    }
    throw new IllegalArgumentException(axiom + " has no type variable " + name);
  }
}

package dev.precept.concept;

import static java.lang.invoke.MethodType.methodType;

import dev.precept.Customization;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Creates method handles for the members of one class, using any lookup that the module system
 * allows.
 */
final class MethodLinker {
  private static final Lookup OWN = MethodHandles.lookup();

  private final Class<?> type;
  private final Operation operation;
  private final List<Lookup> granted = new ArrayList<>(List.of(OWN));

  MethodLinker(Class<?> type, Operation operation) {
    this.type = type;
    this.operation = operation;
    Members.hierarchy(type).stream().flatMap(AdapterRoutes::lookupsOf).forEachOrdered(granted::add);
  }

  /** A route to a handle that takes the receiver, or the class, and then the arguments. */
  static Route route(MethodHandle handle, Operation operation) {
    MethodHandle fixed = handle.asFixedArity();
    // By way of Object, since a type variable's bound need not convert to a primitive.
    return new Route(fixed.asType(fixed.type().erase()).asType(operation.handleType()));
  }

  /** Empty if the candidate is not accessible. */
  Optional<Route> route(Candidate candidate) {
    Executable member = candidate.member();
    if (member == null) {
      return Optional.of(new Route(candidate.position()));
    }
    boolean ignoresClass = operation.isStatic && !member.isAnnotationPresent(Customization.class);
    return (member instanceof Method method && Members.isVirtual(method)
            ? findVirtual(method)
            : find(member, member.getDeclaringClass()))
        .map(found -> ignoresClass ? MethodHandles.dropArguments(found, 0, Object.class) : found)
        .map(handle -> route(handle, operation));
  }

  /**
   * A method of an inaccessible class can be called through any accessible supertype that has it.
   */
  private Optional<MethodHandle> findVirtual(Method method) {
    List<Method> family = Members.family(method, type);
    for (Class<?> through : Members.hierarchy(type)) {
      for (Method declaration : family) {
        if (Modifier.isPublic(declaration.getModifiers())
            && declaration.getDeclaringClass().isAssignableFrom(through)) {
          Optional<MethodHandle> handle = find(declaration, through);
          if (handle.isPresent()) {
            return handle;
          }
        }
      }
    }
    return Optional.empty();
  }

  private Optional<MethodHandle> find(Executable member, Class<?> through) {
    OWN.lookupClass().getModule().addReads(through.getModule());
    List<Lookup> lookups = new ArrayList<>(List.of(MethodHandles.publicLookup()));
    granted.forEach(lookup -> inside(through, lookup).ifPresent(lookups::add));
    // Tried last, because it adds loader constraints to Precept's own class loader.
    lookups.add(OWN);
    return lookups.stream().flatMap(lookup -> find(member, through, lookup).stream()).findFirst();
  }

  private static Optional<MethodHandle> find(Executable member, Class<?> through, Lookup lookup) {
    Class<?> result = member instanceof Method method ? method.getReturnType() : void.class;
    MethodType signature = methodType(result, member.getParameterTypes());
    try {
      MethodHandle handle =
          !(member instanceof Method method)
              ? lookup.findConstructor(through, signature)
              : Members.isVirtual(method)
                  ? lookup.findVirtual(through, method.getName(), signature)
                  : lookup.findStatic(through, method.getName(), signature);
      return Optional.of(handle.asFixedArity());
    } catch (ReflectiveOperationException outOfReach) {
      return Optional.empty();
    }
  }

  private static Optional<Lookup> inside(Class<?> type, Lookup caller) {
    try {
      return Optional.of(MethodHandles.privateLookupIn(type, caller));
    } catch (IllegalAccessException notOpen) {
      return Optional.empty();
    }
  }
}

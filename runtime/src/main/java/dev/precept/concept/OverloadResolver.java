package dev.precept.concept;

import dev.precept.Customization;
import dev.precept.Self;
import java.lang.invoke.MethodType;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Chooses the implementation of an operation for a class: its own method, else a customization,
 * else a constructor or the concept's default method (the fallback). The processor's class of this
 * name makes the same choice from source. What it would report as ambiguous is decided here by type
 * names.
 */
final class OverloadResolver {
  private static final Comparator<Candidate> BY_TYPE_NAMES =
      Comparator.comparing(
          candidate ->
              Stream.concat(Stream.of(candidate.receiver()), candidate.parameters().stream())
                  .map(OverloadResolver::nameOf)
                  .collect(Collectors.joining(" ")));

  private final Class<?> type;
  private final boolean usesOwnMethods;

  OverloadResolver(Class<?> type) {
    this(type, true);
  }

  private OverloadResolver(Class<?> type, boolean usesOwnMethods) {
    this.type = type;
    this.usesOwnMethods = usesOwnMethods;
  }

  /** The methods of an {@link Adapter} are for the type inside it, and so are passed over. */
  static OverloadResolver ofAdapter(Class<?> type) {
    return new OverloadResolver(type, false);
  }

  /**
   * The most general supertype that has all the operations, or the nearest if none of them mentions
   * {@code @Self}.
   */
  static Class<?> selfOf(Class<?> type, List<Operation> operations) {
    List<Class<?>> satisfying =
        supertypesOf(type).stream()
            .filter(each -> new OverloadResolver(each).satisfies(operations))
            .toList();
    // The compiler takes an array as it is, but one may be passed as an array of a supertype.
    if (type.isArray() || operations.stream().noneMatch(Operation::mentionsSelf)) {
      return satisfying.isEmpty() ? type : satisfying.get(0);
    }
    OverloadResolver resolver = new OverloadResolver(type);
    List<Class<?>> kept =
        satisfying.stream().filter(each -> resolver.keepsOperationsOf(each, operations)).toList();
    return minimal(kept, Class::isAssignableFrom).stream()
        .min(Comparator.comparing(OverloadResolver::nameOf))
        .orElse(type);
  }

  /** Fallbacks alone do not count, or {@code Object} would hide every class's own methods. */
  private boolean satisfies(List<Operation> operations) {
    List<Applicability> applicabilities =
        operations.stream().map(operation -> new Applicability(operation, type)).toList();
    return applicabilities.stream().allMatch(this::finds)
        && applicabilities.stream().anyMatch(this::hasOwn);
  }

  /**
   * Whether the class still has the supertype's operations when {@code @Self} is that supertype.
   * For example, a raw {@code Comparable} accepts any {@code Comparable}, but a {@code String} does
   * not.
   */
  private boolean keepsOperationsOf(Class<?> supertype, List<Operation> operations) {
    OverloadResolver above = new OverloadResolver(supertype);
    return operations.stream()
        .filter(operation -> !operation.isStatic)
        .map(operation -> new Applicability(operation, supertype))
        .allMatch(applicability -> hasOwn(applicability) || !above.hasOwn(applicability));
  }

  private boolean hasOwn(Applicability applicability) {
    return choose(applicability, candidate -> true).isPresent();
  }

  /** Whether the class has the operation, even if it is not accessible. */
  boolean finds(Applicability applicability) {
    return applicability.operation().hasFallback || hasOwn(applicability);
  }

  /**
   * The route to the best accessible candidate. A method that only an inaccessible class declares
   * is skipped.
   */
  Optional<Route> route(Applicability applicability) {
    Operation operation = applicability.operation();
    MethodLinker linker = new MethodLinker(type, operation);
    return choose(applicability, candidate -> linker.route(candidate).isPresent())
        .flatMap(linker::route)
        .or(() -> Optional.of(new Route(Route.FALLBACK)).filter(unused -> operation.hasFallback));
  }

  private Optional<Candidate> choose(Applicability applicability, Predicate<Candidate> inReach) {
    Operation operation = applicability.operation();
    Predicate<Candidate> usable =
        candidate ->
            applicability.accepts(candidate.parameters(), Applicability.Phase.ASSOCIATED)
                && inReach.test(candidate);
    List<Method> own =
        usesOwnMethods
            ? Members.named(operation.name, type).stream().filter(this::isOwn).toList()
            : List.of();
    Optional<Candidate> chosen =
        best(methods(own, applicability).filter(usable).toList(), applicability);
    if (chosen.isEmpty()) {
      List<Candidate> closest =
          minimal(
              customizations(applicability).stream().filter(usable).toList(),
              (one, other) -> other.receiver().isAssignableFrom(one.receiver()));
      chosen = best(closest, applicability);
    }
    if (chosen.isEmpty()
        && operation.isStatic
        && operation.result == Self.class
        && own.stream().noneMatch(OverloadResolver::isStatic)) {
      chosen = best(constructors(applicability).filter(usable).toList(), applicability);
    }
    return chosen;
  }

  private boolean isOwn(Method method) {
    Class<?> owner = method.getDeclaringClass();
    return (owner == type || !owner.isInterface() || Members.isVirtual(method))
        && !method.isAnnotationPresent(Customization.class)
        && Members.nearest(Members.family(method, type)).contains(method);
  }

  private Stream<Candidate> methods(List<Method> own, Applicability applicability) {
    return own.stream()
        .filter(
            method ->
                isStatic(method) == applicability.operation().isStatic
                    && applicability.allows(method))
        .filter(
            method ->
                RequiredPermissions.implies(
                    applicability.operation().required, RequiredPermissions.ofCall(method, type)))
        .map(method -> Candidate.own(method, type));
  }

  private List<Candidate> customizations(Applicability applicability) {
    Operation operation = applicability.operation();
    List<Candidate> found = new ArrayList<>();
    for (int position = 0; position < operation.customizations.size(); position++) {
      MethodType signature = operation.customizations.get(position);
      if (applicability.allowsResult(signature.returnType())) {
        List<Class<?>> parameters = signature.dropParameterTypes(0, 1).parameterList();
        found.add(new Candidate(signature.parameterType(0), parameters, null, position));
      }
    }
    for (Method method : Members.customizing(operation.name, type)) {
      if (isStatic(method)
          && method.getParameterCount() > 0
          && applicability.allows(method)
          // Its parameters are not the operation's, so @On cannot be matched up.
          && RequiredPermissions.declared(method).stream()
              .allMatch(RequiredPermissions.Clause::isGeneral)
          && RequiredPermissions.implies(
              operation.required, RequiredPermissions.declared(method))) {
        receiverOf(method, operation.isStatic)
            .ifPresent(receiver -> found.add(Candidate.customization(method, receiver)));
      }
    }
    found.removeIf(
        each ->
            operation.isStatic ? each.receiver() != type : !each.receiver().isAssignableFrom(type));
    return found;
  }

  static Optional<Class<?>> receiverOf(Method customization, boolean isStatic) {
    if (!isStatic) {
      return Optional.of(customization.getParameterTypes()[0]);
    }
    return customization.getGenericParameterTypes()[0] instanceof ParameterizedType first
            && first.getRawType().equals(Class.class)
            && !(first.getActualTypeArguments()[0] instanceof WildcardType)
        ? Optional.of(Members.erase(first.getActualTypeArguments()[0], Map.of()))
        : Optional.empty();
  }

  private Stream<Candidate> constructors(Applicability applicability) {
    boolean isInner = type.getEnclosingClass() != null && !Modifier.isStatic(type.getModifiers());
    if (isInner || Modifier.isAbstract(type.getModifiers())) {
      return Stream.of();
    }
    return Stream.of(type.getConstructors())
        .filter(applicability::allows)
        .filter(
            each ->
                RequiredPermissions.implies(
                    applicability.operation().required, RequiredPermissions.declared(each)))
        .map(constructor -> Candidate.own(constructor, type));
  }

  /** Among candidates with the same signature, the one declared in the nearest class wins. */
  private Optional<Candidate> best(List<Candidate> usable, Applicability applicability) {
    for (Applicability.Phase phase :
        List.of(Applicability.Phase.STRICT, Applicability.Phase.BOXING)) {
      List<Candidate> applicable =
          usable.stream().filter(each -> applicability.accepts(each.parameters(), phase)).toList();
      if (!applicable.isEmpty()) {
        return minimal(applicable, Candidate::isAtLeastAsSpecificAs).stream().min(BY_TYPE_NAMES);
      }
    }
    return usable.stream()
        .min(
            Comparator.<Candidate, Boolean>comparing(
                    each -> !overridesApplicable(each, applicability))
                .thenComparing(each -> !isOnlyOverloadOfSupertype(each, usable))
                .thenComparing(BY_TYPE_NAMES));
  }

  /**
   * Whether some supertype has this overload and no other. The compiler refuses an ambiguous call,
   * so it must have seen such a supertype.
   */
  private boolean isOnlyOverloadOfSupertype(Candidate candidate, List<Candidate> overloads) {
    return Members.hierarchy(type).stream()
        .map(above -> overloads.stream().filter(each -> isMemberOf(above, each)).toList())
        .anyMatch(List.of(candidate)::equals);
  }

  private boolean isMemberOf(Class<?> supertype, Candidate candidate) {
    return candidate.member() instanceof Method method
        && Members.family(method, type).stream()
            .anyMatch(each -> each.getDeclaringClass().isAssignableFrom(supertype));
  }

  /** The compiler may have chosen {@code put(E)}, which a subclass narrows and also overloads. */
  private boolean overridesApplicable(Candidate candidate, Applicability applicability) {
    return candidate.member() instanceof Method method
        && Members.isVirtual(method)
        && Members.family(method, type).stream()
            .anyMatch(
                each ->
                    applicability.accepts(
                        List.of(each.getParameterTypes()), Applicability.Phase.BOXING));
  }

  private static List<Class<?>> supertypesOf(Class<?> type) {
    Class<?> component = type.getComponentType();
    if (component == null) {
      return Members.hierarchy(type);
    }
    Stream<Class<?>> components =
        Stream.concat(
            supertypesOf(component).stream(),
            component.isPrimitive() ? Stream.of() : Stream.of(Object.class));
    return Stream.<Class<?>>concat(
            components.map(Class::arrayType), Members.hierarchy(type).stream())
        .distinct()
        .toList();
  }

  private static <T> List<T> minimal(List<T> all, BiPredicate<T, T> isWithin) {
    return all.stream()
        .filter(one -> all.stream().noneMatch(o -> isWithin.test(o, one) && !isWithin.test(one, o)))
        .toList();
  }

  private static boolean isStatic(Executable member) {
    return Modifier.isStatic(member.getModifiers());
  }

  private static String nameOf(Class<?> type) {
    return Objects.requireNonNullElse(type.getCanonicalName(), type.getSimpleName());
  }
}

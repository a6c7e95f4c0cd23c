package dev.precept.concept;

import dev.precept.Concept;
import dev.precept.Customization;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.ref.WeakReference;
import java.lang.reflect.Method;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Resolves a concept's operations for each class at run time, by the same rules as the compiler,
 * and caches the results. Only generated code calls it.
 */
public final class Dispatcher {
  // Weak on both sides, so as to keep no class loader alive. The Ops class holds its dispatcher.
  private static final Map<Class<?>, WeakReference<Dispatcher>> BY_CONCEPT =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final Class<?> concept;
  private final List<Operation> operations;
  private final List<InlineCache> caches;
  private final RouteTable table;
  private final boolean explicit;

  private Dispatcher(Class<?> concept, List<Operation> operations, boolean explicit) {
    this.concept = concept;
    this.explicit = explicit;
    this.operations = operations;
    this.caches = operations.stream().map(each -> new InlineCache(each.handleType())).toList();
    this.table = new RouteTable(concept.getClassLoader(), operations.size());
  }

  /**
   * Creates a dispatcher. Its other methods identify an operation by its position in {@code
   * operations}.
   */
  public static Dispatcher of(Class<?> concept, Operation... operations) {
    return new Dispatcher(concept, List.of(operations), false).publish();
  }

  /** Returns a dispatcher that refuses a class unless it claims each explicit concept. */
  public Dispatcher explicit() {
    return new Dispatcher(concept, operations, true).publish();
  }

  private Dispatcher publish() {
    BY_CONCEPT.put(concept, new WeakReference<>(this));
    return this;
  }

  /** For Precept's own use: whether the class satisfies a concept, or extends any other type. */
  public static boolean satisfies(Class<?> type, Class<?> required) {
    if (required.isAssignableFrom(type)) {
      return true;
    }
    try {
      Class.forName(AdapterRoutes.generatedName(required, "Ops"), true, required.getClassLoader());
    } catch (ClassNotFoundException noConcept) {
      return false;
    }
    WeakReference<Dispatcher> published = BY_CONCEPT.get(required);
    Dispatcher dispatcher = published == null ? null : published.get();
    return dispatcher != null && dispatcher.links(type);
  }

  private boolean links(Class<?> type) {
    try {
      requireClaims(type);
      for (int i = 0; i < operations.size(); i++) {
        routeOf(operations.get(i).isStatic ? classFor(type) : type, i);
      }
      return true;
    } catch (IllegalArgumentException unsatisfied) {
      return false;
    }
  }

  /**
   * Called by a {@code @Models} adapter's routes as they are initialised. The lookup lets dispatch
   * reach a type that its module does not export.
   */
  public static void register(MethodHandles.Lookup routes) {
    AdapterRoutes.register(routes);
  }

  /** Throws the exception as it is. It is one that the operation declares, or an unchecked one. */
  @SuppressWarnings("unchecked")
  public static <X extends Throwable> RuntimeException rethrow(Throwable thrown) throws X {
    throw (X) thrown;
  }

  /**
   * The route of an operation for this receiver.
   *
   * @throws IllegalArgumentException if there is none, as after an unchecked cast
   */
  public Route route(int operation, @Nullable Object receiver) {
    if (receiver == null) {
      throw nullIn(operation, "receiver");
    }
    return routeOf(receiver.getClass(), operation);
  }

  /** As {@link #route}, for a {@code @Static} operation. */
  public Route staticRoute(int operation, @Nullable Class<?> type) {
    if (type == null) {
      throw nullIn(operation, "class");
    }
    // int.class is a Class<Integer>.
    return routeOf(type.isPrimitive() ? Conversions.box(type) : type, operation);
  }

  /**
   * Follows a linked route. It takes the route, the receiver or class, and the arguments, with
   * every reference type but the route's erased to {@code Object}.
   */
  public MethodHandle invoker(int operation) {
    return caches.get(operation).invoker();
  }

  /** The class whose {@code @Static} operations go with the value, which may be of a subclass. */
  @SuppressWarnings("unchecked")
  public <T> Class<T> classOf(T value) {
    return classFor((Class<T>) value.getClass());
  }

  /** The nearest of the class and its supertypes that has {@code @Static} operations for itself. */
  @SuppressWarnings("unchecked")
  public <T> Class<T> classFor(Class<T> type) {
    RouteTable.Entry entry = table.entryOf(type);
    Class<?> found = entry.staticOwner;
    if (found == null) {
      Class<?> self = selfOf(entry);
      found =
          Members.hierarchy(type).stream()
              .filter(each -> self.isAssignableFrom(each) && hasStaticOperations(each, self))
              .findFirst()
              .orElse(self);
      entry.staticOwner = found;
    }
    return (Class<T>) found;
  }

  /**
   * Whether the static operations resolve with {@code @Self} bound to either class, since the
   * caller's type variable may be either.
   */
  private boolean hasStaticOperations(Class<?> type, Class<?> self) {
    OverloadResolver resolver = new OverloadResolver(type);
    return operations.stream()
        .filter(operation -> operation.isStatic)
        .flatMap(
            operation ->
                Stream.of(new Applicability(operation, type), new Applicability(operation, self)))
        .allMatch(applicability -> resolver.route(applicability).isPresent());
  }

  private Route routeOf(Class<?> type, int operation) {
    RouteTable.Entry entry = table.entryOf(type);
    Route route = entry.routes[operation];
    return route != null ? route : link(entry, operation);
  }

  /** Takes no lock, since it may load classes. Threads that race find the same answer. */
  private Route link(RouteTable.Entry entry, int index) {
    requireClaims(entry.type);
    Operation operation = operations.get(index);
    Route route =
        !operation.isStatic && concept.isAssignableFrom(entry.type) && !isAdapter(entry.type)
            ? new Route(Route.IMPLEMENTED)
            : AdapterRoutes.route(entry.type, concept, operation)
                .orElseGet(() -> select(entry, operation));
    if (table.outlivesConcept(entry.type)) {
      caches.get(index).add(route);
    }
    entry.routes[index] = route;
    return route;
  }

  private void requireClaims(Class<?> type) {
    for (Class<?> each : explicit ? Members.hierarchy(concept) : List.<Class<?>>of()) {
      Concept marked = each.getAnnotation(Concept.class);
      if (marked != null && marked.explicit() && !claims(type, each)) {
        throw new IllegalArgumentException(
            "%1$s is not %2$s: %3$s is explicit; add @Models(%3$s.class) to the class, or a @Customization for it to %3$s"
                .formatted(type.getTypeName(), concept.getSimpleName(), each.getSimpleName()));
      }
    }
  }

  private static boolean claims(Class<?> type, Class<?> explicit) {
    for (Class<?> supertype : Members.hierarchy(type)) {
      for (Class<?> modelled : AdapterRoutes.conceptsOf(supertype)) {
        if (explicit.isAssignableFrom(modelled)) {
          return true;
        }
      }
    }
    for (Method method : explicit.getDeclaredMethods()) {
      if (method.isAnnotationPresent(Customization.class)
          && OverloadResolver.receiverOf(method, true)
              .orElse(method.getParameterTypes()[0])
              .isAssignableFrom(type)) {
        return true;
      }
    }
    return explicit.isAssignableFrom(type);
  }

  private Route select(RouteTable.Entry entry, Operation operation) {
    boolean isAdapter = isAdapter(entry.type);
    Class<?> self = operation.mentionsSelf() && !isAdapter ? selfOf(entry) : entry.type;
    return (isAdapter ? OverloadResolver.ofAdapter(entry.type) : new OverloadResolver(entry.type))
        .route(new Applicability(operation, self))
        .orElseThrow(() -> unsatisfied(entry.type, operation, self));
  }

  private boolean isAdapter(Class<?> type) {
    return type.isAnnotationPresent(Adapter.class) && concept.isAssignableFrom(type);
  }

  private Class<?> selfOf(RouteTable.Entry entry) {
    Class<?> self = entry.self;
    if (self == null) {
      self = OverloadResolver.selfOf(entry.type, operations);
      entry.self = self;
    }
    return self;
  }

  private NullPointerException nullIn(int operation, String what) {
    return new NullPointerException(
        "the %s of %s.%s is null"
            .formatted(what, concept.getSimpleName(), operations.get(operation).name));
  }

  private IllegalArgumentException unsatisfied(Class<?> type, Operation operation, Class<?> self) {
    Applicability applicability = new Applicability(operation, self);
    String parameters =
        operation.parameters.stream()
            .map(parameter -> applicability.bind(parameter).getSimpleName())
            .collect(Collectors.joining(", "));
    String advice =
        new OverloadResolver(type).finds(applicability)
            ? "its module hides the method: put @Models on the class, or open its package to"
                + " dev.precept.runtime"
            : "add that method or a @Customization, and let it ask for no more permissions than"
                + " the operation does";
    return new IllegalArgumentException(
        "%s is not %s: it has no usable public %s%s %s(%s); %s"
            .formatted(
                type.getTypeName(),
                concept.getSimpleName(),
                operation.isStatic ? "static " : "",
                applicability.bind(operation.result).getSimpleName(),
                operation.name,
                parameters,
                advice));
  }
}

package dev.precept.processor.permission;

import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import dev.precept.processor.model.Model;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Computes what each method requires, from its own annotations, its type's, and those it inherits.
 * It caches, so an instance must not outlive a round.
 */
public final class RequirementResolver {
  private record Call(ExecutableElement method, TypeElement receiver) {}

  private final PermissionAnnotations annotations = new PermissionAnnotations();
  private final Model model;
  private final List<String> ownEntryPoints;
  private final Methods methods;
  private final OverrideResolver overrides;
  private final Map<TypeElement, Boolean> declaringTypes = new HashMap<>();
  private final Map<TypeElement, Boolean> involvedTypes = new HashMap<>();
  private final Map<ExecutableElement, MethodRequirement> declared = new HashMap<>();
  private final Map<Call, MethodRequirement> calls = new HashMap<>();
  private @Nullable EntryPoints entryPoints;
  private @Nullable SpringMappings mappings;

  public RequirementResolver(Model model) {
    this(model, List.of());
  }

  /** Also takes the annotations named in {@code ownEntryPoints} to mark entry points. */
  public RequirementResolver(Model model, List<String> ownEntryPoints) {
    this.model = model;
    this.ownEntryPoints = ownEntryPoints;
    this.methods = new Methods(model);
    this.overrides = new OverrideResolver(model, methods);
  }

  public EntryPoints entryPoints() {
    if (entryPoints == null) {
      entryPoints = new EntryPoints(new EntryPointTable(ownEntryPoints), model, methods);
    }
    return entryPoints;
  }

  /** Only the entry points that a request, a message or a clock sets off. */
  public EntryPoints triggers() {
    return new EntryPoints(
        EntryPointTable.without(EntryPointTable.Role.WIRING, ownEntryPoints), model, methods);
  }

  public SpringMappings mappings() {
    if (mappings == null) {
      mappings = new SpringMappings(model, this, ownEntryPoints);
    }
    return mappings;
  }

  /** Whether a requirement on the method would be checked, by the compiler or by the starter. */
  public boolean isEnforceable(ExecutableElement method) {
    TypeElement owner = Methods.owner(method);
    return entryPoints().callerOf(method).isEmpty()
        || (mappings().isLeftToStarter(methods.family(method, owner), owner)
            && SpringMappings.obstacleIn(owner)
                .or(() -> mappings().obstacleIn(method, owner))
                .isEmpty());
  }

  OverrideResolver overrides() {
    return overrides;
  }

  /** Whether the method could also require {@code more} without drawing an error. */
  public boolean mayRequire(ExecutableElement method, MethodRequirement more) {
    return isEnforceable(method)
        && !PermissionAnnotations.isUnrestricted(method)
        && overrides.overriddenBy(method).stream()
            .allMatch(
                above ->
                    declared(above).implies(more)
                        || mappings().mayTighten(above, Methods.owner(method)))
        && more.anywhere().clauses().stream()
            .flatMap(List::stream)
            .allMatch(name -> Catalogs.allow(name, Methods.owner(method)));
  }

  public PermissionAnnotations annotations() {
    return annotations;
  }

  public Methods methods() {
    return methods;
  }

  /**
   * Whether the type or a supertype declares any requirement. Few do, so this is a cheap filter.
   */
  public boolean involves(TypeElement type) {
    return involvedTypes.computeIfAbsent(
        type,
        key ->
            !Hierarchy.isJdk(key)
                && methods.hierarchy(key).stream()
                    .anyMatch(
                        supertype ->
                            declaringTypes.computeIfAbsent(supertype, this::declaresRequirement)));
  }

  /**
   * What every caller of the method needs, whatever the receiver's type. The body may assume these
   * permissions.
   */
  public MethodRequirement declared(ExecutableElement method) {
    if (!involves(Methods.owner(method))) {
      return MethodRequirement.NONE;
    }
    MethodRequirement required = declared.get(method);
    if (required == null) {
      // Ends the recursion on cyclic inheritance, which the compiler refuses.
      declared.put(method, MethodRequirement.NONE);
      required = read(method);
      declared.put(method, required);
    }
    return required;
  }

  /** What a call requires when the receiver's static type is {@code receiver}. */
  public MethodRequirement ofCall(ExecutableElement method, TypeElement receiver) {
    if (!involves(receiver) || !takesTypeRequirement(method)) {
      return declared(method);
    }
    return calls.computeIfAbsent(new Call(method, receiver), this::read);
  }

  /** Whether calling the method on a {@code receiver} needs a permission. */
  public boolean isProtected(ExecutableElement method, TypeElement receiver) {
    return !ofCall(method, receiver).isNone();
  }

  /**
   * Whether part of the call's requirement may come from an annotation without run-time retention.
   */
  public boolean isPartlyInvisible(ExecutableElement method, TypeElement receiver) {
    return methods.family(method, receiver).stream().anyMatch(annotations::hasInvisibleRequirement)
        || methods.hierarchy(receiver).stream().anyMatch(annotations::hasInvisibleRequirement);
  }

  /**
   * Whether some annotation, even an invalid one, says who may call the method as a member of
   * {@code type}.
   */
  public boolean isDecided(ExecutableElement method, TypeElement type) {
    List<ExecutableElement> family = methods.family(method, type);
    return family.stream().anyMatch(annotations::isExplicit)
        || methods.hierarchy(type).stream()
            .anyMatch(
                supertype -> annotations.hasRequirement(supertype) && hasMember(supertype, family));
  }

  private boolean declaresRequirement(TypeElement type) {
    return !Hierarchy.isJdk(type)
        && (annotations.hasRequirement(type)
            || type.getEnclosedElements().stream()
                .anyMatch(m -> m instanceof ExecutableElement && annotations.hasRequirement(m)));
  }

  private MethodRequirement read(ExecutableElement method) {
    Set<Integer> resources = PermissionAnnotations.resourceParameters(method);
    Requirement stated = annotations.requirement(method);
    if (takesTypeRequirement(method) && !PermissionAnnotations.isUnrestricted(method)) {
      stated = stated.and(ofType(Methods.owner(method)));
    }
    if (annotations.isExplicit(method)) {
      return MethodRequirement.of(stated, resources);
    }
    MethodRequirement inherited = allOf(overrides.overriddenBy(method));
    return resources.isEmpty()
        ? inherited.and(MethodRequirement.of(stated, inherited.byParameter().keySet()))
        : MethodRequirement.of(stated.and(inherited.anywhere()), resources);
  }

  private MethodRequirement read(Call call) {
    List<ExecutableElement> family = methods.family(call.method(), call.receiver());
    List<ExecutableElement> nearest = overrides.nearest(family);
    List<ExecutableElement> deciding =
        nearest.stream().filter(Methods::isImplementation).filter(annotations::isExplicit).toList();
    MethodRequirement required = allOf(deciding.isEmpty() ? nearest : deciding);
    List<ExecutableElement> explicit = family.stream().filter(annotations::isExplicit).toList();
    if (!explicit.isEmpty()
        && overrides.nearest(explicit).stream().allMatch(PermissionAnnotations::isUnrestricted)) {
      return required;
    }
    Set<Integer> resources =
        required.isNone()
            ? PermissionAnnotations.resourceParameters(call.method())
            : required.byParameter().keySet();
    for (TypeElement type : methods.hierarchy(call.receiver())) {
      // An annotated method in a subtype replaces the requirement of this supertype.
      if (hasMember(type, family)
          && explicit.stream().noneMatch(m -> methods.isSubtype(Methods.owner(m), type))) {
        required = required.and(MethodRequirement.of(ofType(type), resources));
      }
    }
    return required;
  }

  private boolean hasMember(TypeElement type, List<ExecutableElement> family) {
    return family.stream().anyMatch(method -> methods.isSubtype(type, Methods.owner(method)));
  }

  private MethodRequirement allOf(List<ExecutableElement> sources) {
    return sources.stream()
        .map(this::declared)
        .reduce(MethodRequirement.NONE, MethodRequirement::and);
  }

  private Requirement ofType(Element type) {
    // On an annotation type, a requirement applies where that annotation is used, and not to its
    // members.
    return type.getKind() == ElementKind.ANNOTATION_TYPE
        ? Requirement.NONE
        : annotations.requirement(type);
  }

  private static boolean takesTypeRequirement(ExecutableElement method) {
    return method.getKind() == ElementKind.METHOD
        && !method.getModifiers().contains(Modifier.PRIVATE)
        && !Methods.isObjectMethod(method);
  }
}

package dev.precept.processor.concept;

import dev.precept.processor.diagnostic.Spelling;
import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.Nesting;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;

/**
 * Chooses the implementation of each operation for a type: its own method, else a customization,
 * else a constructor or the concept's default method (the fallback). Overloads that need no boxing
 * come first, and the most specific wins. Type arguments are ignored here and checked afterwards by
 * {@link GenericSignatureVerifier}.
 */
final class OverloadResolver {
  /**
   * The best bindings for one operation. With none the operation is missing, and with several it is
   * ambiguous.
   *
   * @param nearMisses the methods of that name that were passed over, each with the reason
   */
  record Choice(List<Binding> best, List<String> nearMisses) {}

  private final TypeMirror type;
  private final List<TypeElement> classes;
  private final List<ExecutableElement> customizations;
  private final boolean isAdapter;
  private final boolean isImplementer;
  private final Types types;
  private final Methods methods;

  /**
   * @param extra the customizations of an {@code @Adapt} class
   */
  OverloadResolver(
      TypeMirror type,
      ConceptSpec concept,
      List<ExecutableElement> extra,
      Model model,
      Methods methods) {
    this.type = type;
    this.classes = Hierarchy.upperBounds(type);
    this.isAdapter = Concepts.isAdapter(type, concept);
    this.isImplementer =
        !isAdapter && classes.stream().anyMatch(each -> methods.isSubtype(each, concept.type()));
    this.types = model.types();
    this.methods = methods;
    Set<ExecutableElement> all = new LinkedHashSet<>(extra);
    classes.forEach(each -> all.addAll(AnnotatedMethods.customizationsIn(methods.hierarchy(each))));
    all.addAll(concept.customizations());
    this.customizations = List.copyOf(all);
  }

  Choice choose(Applicability applicability) {
    Operation operation = applicability.operation();
    List<String> nearMisses = new ArrayList<>();
    List<Binding> sameNamed = sameNamed(operation);
    if (!operation.isStatic() && isImplementer) {
      // It is called through the interface, so overloads and customizations are ignored.
      List<Binding> overrides = sameNamed.stream().filter(b -> overrides(b, operation)).toList();
      return new Choice(
          best(usable(overrides, applicability, nearMisses), applicability), nearMisses);
    }
    List<Binding> best = best(usable(sameNamed, applicability, nearMisses), applicability);
    if (best.isEmpty()) {
      best =
          best(
              closestReceivers(usable(customizations(operation), applicability, nearMisses)),
              applicability);
    }
    if (best.isEmpty()
        && operation.isStatic()
        && applicability.concept().isSelf(operation.signature().getReturnType())
        && sameNamed.stream().noneMatch(b -> b.target().getModifiers().contains(Modifier.STATIC))) {
      best = best(usable(constructors(), applicability, nearMisses), applicability);
    }
    if (best.isEmpty() && operation.hasFallback()) {
      best = List.of(new Binding(Binding.Kind.FALLBACK, operation.method()));
    }
    // At run time dispatch would choose the protected method instead, so refuse the match.
    boolean unsafe =
        Stream.concat(sameNamed.stream(), customizations(operation).stream())
            .anyMatch(
                binding -> applicability.misleadsDispatch(binding, receiverOf(binding.target())));
    if (unsafe && !best.isEmpty()) {
      nearMisses.add(
          "Ops would still call it, unless its permission annotation has runtime retention");
      best = List.of();
    }
    return new Choice(best, nearMisses);
  }

  /** The name of a method of the type that may be the operation's, misspelt. */
  Optional<String> similarName(Operation operation) {
    String name = operation.name();
    String getter = "get" + name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
    Set<String> names = new TreeSet<>();
    for (TypeElement each : classes) {
      for (TypeElement above : methods.hierarchy(each)) {
        ElementFilter.methodsIn(above.getEnclosedElements()).stream()
            .filter(method -> !Methods.isObjectMethod(method))
            .filter(
                method ->
                    method.getParameters().size() == operation.method().getParameters().size())
            .forEach(method -> names.add(method.getSimpleName().toString()));
      }
    }
    return names.contains(getter)
        ? Optional.of(getter)
        : Spelling.nearest(name, names).stream().findFirst();
  }

  private List<Binding> sameNamed(Operation operation) {
    // A subclass, which a type variable may stand for, need not have its bound's static members.
    // An adapter's own methods are for the type inside it.
    if (isAdapter || (operation.isStatic() && type.getKind() != TypeKind.DECLARED)) {
      return List.of();
    }
    Set<ExecutableElement> found = new LinkedHashSet<>();
    for (TypeElement each : classes) {
      for (TypeElement above : methods.hierarchy(each)) {
        for (ExecutableElement method : methods.declaredIn(above, operation.name())) {
          boolean inherited =
              above.equals(each) || above.getKind().isClass() || Methods.isVirtual(method);
          if (inherited
              && !Annotations.has(method, ConceptAnnotations.CUSTOMIZATION)
              && methods.nearest(methods.family(method, each)).contains(method)) {
            found.add(method);
          }
        }
      }
    }
    // Only a method's first declaration is kept later, so put the narrowest return type first.
    List<Binding> all =
        found.stream().map(method -> new Binding(Binding.Kind.METHOD, method)).toList();
    Set<Binding> ordered = new LinkedHashSet<>(minimal(all, this::narrowsResultOf));
    ordered.addAll(all);
    return List.copyOf(ordered);
  }

  private boolean narrowsResultOf(Binding one, Binding other) {
    TypeElement receiver = receiverOf(one.target());
    return !one.equals(other)
        && methods.family(one.target(), receiver).contains(other.target())
        && one.target().getReturnType().getKind() != TypeKind.VOID
        && types.isSubtype(
            methods.signature(one.target(), receiver).getReturnType(),
            methods.signature(other.target(), receiver).getReturnType());
  }

  private boolean overrides(Binding binding, Operation operation) {
    return classes.stream()
        .anyMatch(each -> methods.family(binding.target(), each).contains(operation.method()));
  }

  private List<Binding> customizations(Operation operation) {
    return customizations.stream()
        .filter(method -> Operation.nameFor(method).equals(operation.name()))
        .filter(method -> appliesTo(method.getParameters().get(0).asType(), operation))
        .map(method -> new Binding(Binding.Kind.CUSTOMIZATION, method))
        .toList();
  }

  private boolean appliesTo(TypeMirror receiver, Operation operation) {
    if (operation.isStatic()) {
      return type.getKind() != TypeKind.TYPEVAR
          && AnnotatedMethods.classNamedBy(receiver)
              .filter(named -> types.isSameType(types.erasure(named), types.erasure(type)))
              .isPresent();
    }
    return types.isAssignable(type, types.erasure(receiver));
  }

  private List<Binding> constructors() {
    if (type.getKind() != TypeKind.DECLARED
        || classes.get(0).getModifiers().contains(Modifier.ABSTRACT)
        || Nesting.outerOf((DeclaredType) type).isPresent()
        || (Nesting.isLocal(classes.get(0)) && classes.get(0).getKind() == ElementKind.CLASS)) {
      return List.of();
    }
    return ElementFilter.constructorsIn(classes.get(0).getEnclosedElements()).stream()
        .map(constructor -> new Binding(Binding.Kind.CONSTRUCTOR, constructor))
        .toList();
  }

  private List<Binding> usable(
      List<Binding> bindings, Applicability applicability, List<String> nearMisses) {
    List<Binding> usable = new ArrayList<>();
    for (Binding binding : bindings) {
      applicability
          .rejectionReason(binding, receiverOf(binding.target()))
          .ifPresentOrElse(
              reason -> nearMisses.add(Describe.method(binding.target()) + " " + reason),
              () -> usable.add(binding));
    }
    return usable;
  }

  private TypeElement receiverOf(ExecutableElement method) {
    TypeElement owner = Methods.owner(method);
    return classes.stream()
        .filter(each -> methods.isSubtype(each, owner))
        .findFirst()
        .orElse(owner);
  }

  private List<Binding> closestReceivers(List<Binding> bindings) {
    return minimal(bindings, (a, b) -> types.isSubtype(receiverOf(a), receiverOf(b)));
  }

  private TypeMirror receiverOf(Binding customization) {
    return types.erasure(customization.target().getParameters().get(0).asType());
  }

  private static List<Binding> best(List<Binding> usable, Applicability applicability) {
    for (Applicability.Phase phase : Applicability.Phase.values()) {
      List<Binding> applicable =
          usable.stream().filter(b -> applicability.acceptsArguments(b, phase)).toList();
      if (!applicable.isEmpty()) {
        // Which overload suits an associated type depends on an argument that is erased.
        List<Binding> best =
            phase == Applicability.Phase.ASSOCIATED
                ? applicable
                : minimal(applicable, applicability::isAtLeastAsSpecific);
        return withoutRepeats(best, applicability);
      }
    }
    return List.of();
  }

  /** One method may be declared by several supertypes, and a static one may hide another. */
  private static List<Binding> withoutRepeats(List<Binding> bindings, Applicability applicability) {
    List<Binding> distinct = new ArrayList<>();
    for (Binding binding : bindings) {
      if (binding.kind() != Binding.Kind.METHOD
          || distinct.stream()
              .noneMatch(
                  kept ->
                      applicability.isAtLeastAsSpecific(kept, binding)
                          && applicability.isAtLeastAsSpecific(binding, kept))) {
        distinct.add(binding);
      }
    }
    return distinct;
  }

  private static List<Binding> minimal(List<Binding> all, BiPredicate<Binding, Binding> isWithin) {
    return all.stream()
        .filter(one -> all.stream().noneMatch(b -> isWithin.test(b, one) && !isWithin.test(one, b)))
        .toList();
  }
}

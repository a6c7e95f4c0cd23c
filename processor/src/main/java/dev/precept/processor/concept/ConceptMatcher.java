package dev.precept.processor.concept;

import dev.precept.processor.diagnostic.Text;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import dev.precept.processor.model.Model;
import dev.precept.processor.permission.RequirementResolver;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Types;

/**
 * Matches one type against one concept: resolves each operation, infers the associated types, and
 * collects the mismatches.
 */
final class ConceptMatcher {
  private static final int MAX_NEAR_MISSES = 3;

  private final TypeMirror type;
  private final ConceptSpec concept;
  private final List<ExecutableElement> extra;
  private final Model model;
  private final RequirementResolver requirements;
  private final GenericSignatureVerifier verifier;
  private final Map<Operation, Binding> bindings = new LinkedHashMap<>();
  private final Map<Operation, OverloadResolver.Choice> choices = new LinkedHashMap<>();

  ConceptMatcher(
      TypeMirror type,
      ConceptSpec concept,
      List<ExecutableElement> extra,
      Model model,
      RequirementResolver requirements) {
    this.type = type;
    this.concept = concept;
    this.extra = extra;
    this.model = model;
    this.requirements = requirements;
    this.verifier = new GenericSignatureVerifier(type, concept, model);
  }

  /**
   * @param given the associated types, or none to infer them
   */
  ConceptMatch match(List<? extends TypeMirror> given) {
    TypeMirror self = mostGeneralSelf();
    OverloadResolver resolver = resolverFor(type);
    for (Operation operation : concept.operations()) {
      OverloadResolver.Choice choice = resolver.choose(applicability(operation, self));
      choices.put(operation, choice);
      if (choice.best().size() == 1) {
        bindings.put(operation, choice.best().get(0));
      }
    }
    List<TypeMirror> arguments = arguments(given);
    DeclaredType applied =
        model.types().getDeclaredType(concept.type(), arguments.toArray(TypeMirror[]::new));
    List<Mismatch> mismatches = new ArrayList<>(outOfBounds(arguments));
    implementedForAnother().ifPresent(mismatches::add);
    for (Operation operation : concept.operations()) {
      ExecutableType wanted =
          (ExecutableType) model.types().asMemberOf(applied, operation.method());
      mismatchOf(operation, wanted, resolver, self).ifPresent(mismatches::add);
    }
    List<TypeMirror> closed =
        arguments.stream()
            .map(a -> concept.isAssociated(a) && given.isEmpty() ? model.types().erasure(a) : a)
            .toList();
    return new ConceptMatch(type, concept, closed, bindings, mismatches);
  }

  /** The choice by erased signatures alone, which is all that run-time dispatch can go by. */
  Optional<Binding> dispatch(Operation operation) {
    List<Binding> best =
        resolverFor(type).choose(applicability(operation, mostGeneralSelf())).best();
    return best.size() == 1 ? Optional.of(best.get(0)) : Optional.empty();
  }

  /**
   * The type to bind {@code @Self} to: the most general supertype that has all the operations. An
   * object may be passed as its superclass, so both must dispatch alike.
   */
  private TypeMirror mostGeneralSelf() {
    if (concept.self().isEmpty() || Concepts.isAdapter(type, concept)) {
      return type;
    }
    Methods methods = requirements.methods();
    List<TypeElement> satisfying =
        Hierarchy.upperBounds(type).stream()
            .flatMap(bound -> methods.hierarchy(bound).stream())
            .distinct()
            .filter(each -> hasAllOperations(each) && keepsOperationsOf(each))
            .toList();
    return satisfying.stream()
        .filter(one -> satisfying.stream().noneMatch(o -> !o.equals(one) && isBelow(one, o)))
        .min(Comparator.comparing(each -> each.getQualifiedName().toString()))
        .map(TypeElement::asType)
        .orElse(type);
  }

  private boolean isBelow(TypeElement lower, TypeElement upper) {
    Types types = model.types();
    return types.isSubtype(types.erasure(lower.asType()), types.erasure(upper.asType()));
  }

  private boolean hasAllOperations(TypeElement candidate) {
    TypeMirror self = model.types().erasure(candidate.asType());
    OverloadResolver resolver = resolverFor(self);
    List<List<Binding>> found =
        concept.operations().stream()
            .map(each -> resolver.choose(applicability(each, self)).best())
            .toList();
    // Fallbacks alone do not count, or Object would hide every class's own methods.
    return found.stream().noneMatch(List::isEmpty)
        && found.stream().anyMatch(best -> best.get(0).kind() != Binding.Kind.FALLBACK);
  }

  /**
   * Whether the type still has the supertype's operations when {@code @Self} is that supertype. For
   * example, a raw {@code Comparable} accepts any {@code Comparable}, but a {@code String} does
   * not.
   */
  private boolean keepsOperationsOf(TypeElement supertype) {
    TypeMirror self = model.types().erasure(supertype.asType());
    return concept.operations().stream()
        .filter(operation -> !operation.isStatic())
        .map(operation -> applicability(operation, self))
        .allMatch(applicability -> hasOwn(type, applicability) || !hasOwn(self, applicability));
  }

  private boolean hasOwn(TypeMirror receiver, Applicability applicability) {
    return resolverFor(receiver).choose(applicability).best().stream()
        .anyMatch(binding -> binding.kind() != Binding.Kind.FALLBACK);
  }

  private List<TypeMirror> arguments(List<? extends TypeMirror> given) {
    Map<Element, TypeMirror> inferred = given.isEmpty() ? verifier.infer(bindings) : Map.of();
    List<TypeMirror> arguments = new ArrayList<>();
    for (TypeParameterElement parameter : concept.type().getTypeParameters()) {
      int position = concept.associated().indexOf(parameter);
      arguments.add(
          position < 0
              ? type
              : position < given.size()
                  ? given.get(position)
                  : inferred.getOrDefault(parameter, parameter.asType()));
    }
    return arguments;
  }

  /**
   * A mismatch if the type implements the concept with another {@code @Self} type. Such a type is
   * always called through the interface, so its other overloads do not help.
   */
  private Optional<Mismatch> implementedForAnother() {
    int position = concept.self().map(concept.type().getTypeParameters()::indexOf).orElse(-1);
    return verifier
        .viewOf(type, concept.type())
        .filter(view -> !Concepts.isAdapter(type, concept))
        .filter(view -> position >= 0 && !view.getTypeArguments().isEmpty())
        .filter(view -> !(view.getTypeArguments().get(position) instanceof WildcardType))
        .filter(view -> !model.types().isAssignable(type, view.getTypeArguments().get(position)))
        .map(
            view ->
                new Mismatch(
                    List.of(
                        "it implements " + Describe.type(view) + ", whose @Self is another type"),
                    "implement the concept for " + Describe.type(type) + " itself",
                    false));
  }

  private List<Mismatch> outOfBounds(List<TypeMirror> arguments) {
    List<Mismatch> mismatches = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      TypeMirror argument = arguments.get(i);
      for (TypeMirror bound : concept.type().getTypeParameters().get(i).getBounds()) {
        if (!model.types().isAssignable(argument, model.types().erasure(bound))) {
          String name = Describe.type(bound);
          mismatches.add(
              new Mismatch(
                  List.of(Describe.type(argument) + " is not a " + name), "use a " + name, false));
        }
      }
    }
    return mismatches;
  }

  private Optional<Mismatch> mismatchOf(
      Operation operation, ExecutableType wanted, OverloadResolver resolver, TypeMirror self) {
    OverloadResolver.Choice choice = Objects.requireNonNull(choices.get(operation));
    String declaration = declaration(operation, wanted);
    if (choice.best().size() > 1) {
      List<String> ambiguous =
          choice.best().stream().map(b -> Describe.method(b.target())).sorted().toList();
      return Optional.of(
          new Mismatch(
              List.of(Text.join(ambiguous, "and") + " fit " + declaration + " equally well"),
              "add a method or @Customization that is more specific than each, or remove one",
              true));
    }
    List<String> nearMisses = choice.nearMisses();
    if (!choice.best().isEmpty()) {
      Binding binding = choice.best().get(0);
      Optional<String> rejectionReason =
          binding.kind() == Binding.Kind.FALLBACK
              ? Optional.empty()
              : verifier.rejectionReason(wanted, binding, applicability(operation, self));
      if (rejectionReason.isEmpty()) {
        return Optional.empty();
      }
      bindings.remove(operation);
      nearMisses = List.of(Describe.method(binding.target()) + " " + rejectionReason.get());
    }
    List<String> lines = new ArrayList<>(List.of("it has no " + declaration));
    nearMisses.stream().sorted().limit(MAX_NEAR_MISSES).forEach(near -> lines.add("  " + near));
    if (nearMisses.isEmpty()) {
      resolver
          .similarName(operation)
          .ifPresent(name -> lines.add("  " + name + " is the closest name that it has"));
    }
    return Optional.of(new Mismatch(lines, fixFor(declaration, operation, choice), false));
  }

  private String fixFor(String declaration, Operation operation, OverloadResolver.Choice choice) {
    if (!choice.best().isEmpty()) {
      return "make that method fit, or use a type whose " + operation.name() + " does";
    }
    String customize =
        "add a @Customization " + operation.name() + " for it to " + Describe.type(concept.type());
    if (Hierarchy.isForeign(type)) {
      return customize;
    }
    return choice.nearMisses().isEmpty()
        ? "add " + declaration + " to " + Describe.type(type) + ", or " + customize
        : "give "
            + Describe.type(type)
            + " a method "
            + operation.name()
            + " that fits, or "
            + customize;
  }

  private static String declaration(Operation operation, ExecutableType signature) {
    return "public %s%s %s(%s)"
        .formatted(
            operation.isStatic() ? "static " : "",
            Describe.type(signature.getReturnType()),
            operation.name(),
            signature.getParameterTypes().stream()
                .map(Describe::type)
                .collect(Collectors.joining(", ")));
  }

  private OverloadResolver resolverFor(TypeMirror receiver) {
    return new OverloadResolver(receiver, concept, extra, model, requirements.methods());
  }

  private Applicability applicability(Operation operation, TypeMirror self) {
    return new Applicability(concept, operation, self, model, requirements);
  }
}

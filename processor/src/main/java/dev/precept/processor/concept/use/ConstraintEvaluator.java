package dev.precept.processor.concept.use;

import dev.precept.processor.concept.ConceptMatch;
import dev.precept.processor.concept.ConceptSpec;
import dev.precept.processor.concept.Concepts;
import dev.precept.processor.diagnostic.Text;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.model.TypeParts;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.util.Types;

/**
 * Decides whether a type meets a constraint. A class is checked by its members, and a type variable
 * by its declared constraints and bounds.
 */
final class ConstraintEvaluator {
  // Limits on recursion: a concept that constrains its own type parameters can expand for ever.
  private static final int MAX_GOALS = 128;
  private static final int MAX_TYPE_PARTS = 128;

  /** A constraint that a type variable is known to meet. */
  private record Assumption(Constraint constraint, TypeMirror holder) {}

  private record Goal(List<Object> parts, TypeElement concept) {}

  private final Constraints constraints;
  private final CaptureOrigins captures;
  private final Model model;
  private final Types types;
  private final OrderingConstraints orderings;
  private final Refinement refinement;
  private final List<Goal> goals = new ArrayList<>();

  ConstraintEvaluator(Constraints constraints, CaptureOrigins captures) {
    this.constraints = constraints;
    this.captures = captures;
    this.model = constraints.concepts().model();
    this.types = model.types();
    this.orderings = new OrderingConstraints(model);
    this.refinement = new Refinement(model);
  }

  /** Empty if the type meets the constraint, or if either has an error that is already reported. */
  Optional<ConstraintViolation> violation(TypeMirror type, Constraint wanted) {
    // Whatever a wildcard stands for was checked where it was written or inferred.
    if (type.getKind() == TypeKind.WILDCARD
        || wanted.isMalformed()
        || !TypeArguments.isResolved(type)) {
      return Optional.empty();
    }
    if (type.getKind() == TypeKind.TYPEVAR) {
      return ofVariable((TypeVariable) type, wanted);
    }
    List<ConstraintViolation> each = new ArrayList<>();
    for (AtomicConstraint atom : wanted.anyOf()) {
      Optional<ConstraintViolation> violation = ofClass(type, atom);
      if (violation.isEmpty()) {
        return violation;
      }
      each.add(violation.get());
    }
    return Optional.of(each.size() == 1 ? each.get(0) : ofAlternatives(type, wanted, each));
  }

  /** Whether the variable's bounds and the constraints {@code given} imply {@code wanted}. */
  boolean isImplied(Constraint wanted, TypeVariable variable, List<Constraint> given) {
    List<Assumption> known = new ArrayList<>(assumptionsOf(Hierarchy.boundOf(variable)));
    given.forEach(constraint -> known.add(new Assumption(constraint, variable)));
    return wanted.isMalformed() || isKnown(wanted, variable, withSelfConstraints(known));
  }

  /** The associated types with which the type satisfies the concept, or none if it does not. */
  List<TypeMirror> associatedOf(TypeMirror type, ConceptSpec concept) {
    for (Assumption given : withSelfConstraints(assumptionsOf(type))) {
      if (given.constraint().anyOf().size() == 1
          && given.constraint().anyOf().get(0) instanceof AtomicConstraint.Satisfies atom) {
        Optional<DeclaredType> offered = refinement.viewOf(atom, given.holder(), concept);
        if (offered.isPresent()) {
          return associatedIn(offered.get().getTypeArguments(), concept);
        }
      }
    }
    ConceptMatch open = match(type, AtomicConstraint.Satisfies.any(concept));
    return open.isSatisfied() ? associatedIn(open.arguments(), concept) : List.of();
  }

  private static List<TypeMirror> associatedIn(
      List<? extends TypeMirror> arguments, ConceptSpec concept) {
    Map<Element, TypeMirror> paired = TypeArguments.paired(concept.type(), arguments);
    return concept.associated().stream()
        .flatMap(each -> Stream.ofNullable(paired.get(each)))
        .toList();
  }

  private boolean isKnown(Constraint wanted, TypeVariable variable, List<Assumption> known) {
    return known.stream().anyMatch(given -> implies(given, wanted, variable))
        || wanted.anyOf().stream().anyMatch(atom -> boundsMeet(variable, atom));
  }

  private Optional<ConstraintViolation> ofClass(TypeMirror type, AtomicConstraint atom) {
    if (atom instanceof AtomicConstraint.Satisfies satisfies) {
      ConceptMatch match = match(type, satisfies);
      return match.isSatisfied()
          ? ofConceptParameters(match)
          : Optional.of(ofMismatch(match, satisfies));
    }
    if (atom instanceof AtomicConstraint.Ordering ordering) {
      return orderings.violation(type, ordering).or(() -> ofNestedVariables(type, ordering));
    }
    return atom instanceof AtomicConstraint.Subtype subtype
            && !types.isSubtype(type, subtype.erased())
        ? Optional.of(
            ConstraintViolation.unsatisfied(
                type, Constraint.of(atom), List.of(), "use " + atom.describe()))
        : Optional.empty();
  }

  /** If only the associated types are wrong, suggests changing the use instead of the type. */
  private ConstraintViolation ofMismatch(ConceptMatch match, AtomicConstraint.Satisfies atom) {
    ConstraintViolation found = ConstraintViolation.of(match, Constraint.of(atom));
    ConceptSpec concept = atom.concept();
    ConceptMatch open =
        atom.isOpen() ? match : match(match.type(), AtomicConstraint.Satisfies.any(concept));
    if (!open.isSatisfied()) {
      return found;
    }
    AtomicConstraint offered =
        new AtomicConstraint.Satisfies(concept, associatedIn(open.arguments(), concept));
    // A generic method says nothing of an associated type, which is then left as Object.
    return open.bindings().values().stream()
            .anyMatch(b -> !b.target().getTypeParameters().isEmpty())
        ? found
        : new ConstraintViolation(
            found.code(),
            found.summary(),
            found.reasons(),
            "use it as "
                + offered.describe()
                + ", by the types of the values and the result or by writing the type arguments");
  }

  private Optional<ConstraintViolation> ofNestedVariables(
      TypeMirror type, AtomicConstraint.Ordering atom) {
    return orderings.nestedVariables(type, atom).stream()
        .flatMap(variable -> violation(variable, Constraint.of(atom)).stream())
        .findFirst()
        .map(
            found ->
                found.because(
                    Describe.type(type)
                        + " is "
                        + atom.describe()
                        + " only if the type variables in it are"));
  }

  /** A concept may constrain its own type parameters, even by itself. */
  private Optional<ConstraintViolation> ofConceptParameters(ConceptMatch match) {
    TypeElement concept = match.concept().type();
    if (!constraints.areOn(concept) || isAssumed(goal(match.type(), concept))) {
      return Optional.empty();
    }
    Map<Element, TypeMirror> arguments = TypeArguments.paired(concept, match.arguments());
    boolean outermost = goals.isEmpty();
    goals.add(goal(match.type(), concept));
    try {
      for (TypeParameterElement parameter : concept.getTypeParameters()) {
        for (Constraint constraint : constraints.on(parameter)) {
          Optional<ConstraintViolation> found =
              violation(
                  Objects.requireNonNull(arguments.get(parameter)), constraint.with(arguments));
          if (found.isPresent()) {
            return found.map(
                it ->
                    it.because(
                        ConstraintViolation.nameOf(parameter)
                            + " requires "
                            + constraint.describe()));
          }
        }
      }
      return Optional.empty();
    } finally {
      if (outermost) {
        goals.clear();
      }
    }
  }

  /**
   * Whether to assume the goal: it was met before in this evaluation, as with a recursive concept,
   * or a limit is reached.
   */
  private boolean isAssumed(Goal goal) {
    return goals.contains(goal)
        || goals.size() == MAX_GOALS
        || goal.parts().size() > MAX_TYPE_PARTS;
  }

  /**
   * Identifies the type by a flat list of its parts, because javac needs exponential time to
   * compare deeply nested types.
   */
  private Goal goal(TypeMirror type, TypeElement concept) {
    return new Goal(
        TypeParts.of(type).stream()
            .map(part -> Objects.<Object>requireNonNullElse(types.asElement(part), part.getKind()))
            .toList(),
        concept);
  }

  private static ConstraintViolation ofAlternatives(
      TypeMirror type, Constraint wanted, List<ConstraintViolation> each) {
    List<String> reasons = new ArrayList<>();
    for (ConstraintViolation violation : each) {
      if (!violation.reasons().isEmpty()) {
        reasons.add(violation.summary() + ":");
        violation.reasons().forEach(reason -> reasons.add("  " + reason));
      }
    }
    return ConstraintViolation.unsatisfied(
        type, wanted, reasons, "use a type that is one of those");
  }

  private Optional<ConstraintViolation> ofVariable(TypeVariable variable, Constraint wanted) {
    List<Assumption> known = withSelfConstraints(assumptionsOf(variable));
    if (isKnown(wanted, variable, known)) {
      return Optional.empty();
    }
    List<String> reasons = new ArrayList<>();
    if (!known.isEmpty()) {
      List<String> names =
          known.stream().map(given -> describe(given, variable)).distinct().toList();
      reasons.add("it is only known to be " + Text.join(names, "and"));
    }
    TypeMirror named = variable;
    while (TypeVariables.isCapture(named)) {
      named = Hierarchy.boundOf((TypeVariable) named);
    }
    if (named.getKind() == TypeKind.TYPEVAR) {
      boolean helps = implies(new Assumption(wanted, named), wanted, variable);
      return Optional.of(
          ConstraintViolation.undeclared((TypeVariable) named, wanted, reasons, helps));
    }
    reasons.add("a wildcard has only its bounds and the constraints of its own type parameter");
    return Optional.of(
        ConstraintViolation.unsatisfied(
            variable,
            wanted,
            reasons,
            "replace the wildcard with a type variable: " + wanted.annotation() + " T"));
  }

  /**
   * Names the bound if the constraint comes from it, because a subtype does not satisfy every
   * concept that its bound does.
   */
  private String describe(Assumption given, TypeVariable asked) {
    String constraint = given.constraint().describe();
    return types.isSameType(given.holder(), asked)
        ? constraint
        : "a subtype of " + Describe.type(given.holder()) + " (which is " + constraint + ")";
  }

  /** The constraints on the type, if it is a variable, and on the variables that bound it. */
  private List<Assumption> assumptionsOf(TypeMirror type) {
    List<Assumption> known = new ArrayList<>();
    TypeMirror current = type;
    while (current.getKind() == TypeKind.TYPEVAR) {
      TypeVariable variable = (TypeVariable) current;
      declaredOn(variable).forEach(constraint -> known.add(new Assumption(constraint, variable)));
      current = Hierarchy.boundOf(variable);
    }
    return known;
  }

  private List<Constraint> declaredOn(TypeVariable variable) {
    if (TypeVariables.isDeclaredVariable(variable)) {
      TypeParameterElement parameter = (TypeParameterElement) Nesting.declarationOf(variable);
      List<Constraint> declared = new ArrayList<>(constraints.on(parameter));
      // Within a concept, its @Self type is one that satisfies it.
      if (parameter.getGenericElement() instanceof TypeElement owner
          && Concepts.isConcept(owner)
          && constraints.concepts().specOf(owner).isSelf(variable)) {
        declared.add(
            Constraint.of(AtomicConstraint.Satisfies.any(constraints.concepts().specOf(owner))));
      }
      return declared;
    }
    return captures.originOf(variable).stream()
        .flatMap(
            origin ->
                constraints.on(origin.parameter()).stream()
                    .map(each -> each.with(origin.arguments())))
        .toList();
  }

  /** What satisfies a concept also meets the constraints on that concept's {@code @Self}. */
  private List<Assumption> withSelfConstraints(List<Assumption> declared) {
    List<Assumption> known = new ArrayList<>(declared);
    Set<TypeElement> seen = new HashSet<>();
    for (int next = 0; next < known.size(); next++) {
      Assumption given = known.get(next);
      if (given.constraint().anyOf().size() == 1
          && given.constraint().anyOf().get(0) instanceof AtomicConstraint.Satisfies atom
          && seen.add(atom.concept().type())) {
        Map<Element, TypeMirror> arguments =
            TypeArguments.paired(atom.concept().type(), atom.arguments(given.holder()));
        atom.concept().self().stream()
            .flatMap(self -> constraints.on(self).stream())
            .forEach(each -> known.add(new Assumption(each.with(arguments), given.holder())));
      }
    }
    return known;
  }

  private boolean implies(Assumption given, Constraint wanted, TypeVariable asked) {
    return given.constraint().anyOf().stream()
        .allMatch(
            has ->
                wanted.anyOf().stream()
                    .anyMatch(atom -> implies(has, given.holder(), atom, asked)));
  }

  private boolean implies(
      AtomicConstraint given, TypeMirror holder, AtomicConstraint wanted, TypeVariable asked) {
    if (given instanceof AtomicConstraint.Subtype subtype) {
      return subtypesMeet(subtype.erased(), wanted);
    }
    if (given instanceof AtomicConstraint.Satisfies has) {
      return wanted instanceof AtomicConstraint.Satisfies atom
          && refinement.implies(has, holder, atom, asked);
    }
    if (given instanceof AtomicConstraint.Ordering has) {
      return wanted instanceof AtomicConstraint.Ordering atom
          ? has == atom || has == AtomicConstraint.Ordering.TOTAL
          : has != AtomicConstraint.Ordering.EQUALITY && subtypesMeet(rawComparable(), wanted);
    }
    return true;
  }

  private boolean boundsMeet(TypeVariable variable, AtomicConstraint atom) {
    if (atom instanceof AtomicConstraint.Ordering ordering) {
      return orderings.isPromisedBy(variable, ordering);
    }
    return ofClass(variable, atom).isEmpty();
  }

  private boolean subtypesMeet(TypeMirror supertype, AtomicConstraint atom) {
    if (atom instanceof AtomicConstraint.Ordering ordering) {
      // A raw Comparable does not say what it compares with.
      return !types.isSameType(supertype, rawComparable())
          && orderings.isPromisedBy(supertype, ordering);
    }
    boolean isFinal =
        Hierarchy.upperBounds(supertype).stream()
            .allMatch(each -> each.getModifiers().contains(Modifier.FINAL));
    return ofClass(supertype, atom).isEmpty()
        && (isFinal
            || !(atom instanceof AtomicConstraint.Satisfies satisfies
                && returnsSelf(satisfies.concept())));
  }

  /**
   * Whether a required operation returns {@code @Self}. A subclass inherits such a method, but it
   * still returns the superclass.
   */
  private static boolean returnsSelf(ConceptSpec concept) {
    return concept.operations().stream()
        .filter(operation -> !operation.hasFallback())
        .flatMap(operation -> TypeParts.of(operation.signature().getReturnType()).stream())
        .anyMatch(concept::isSelf);
  }

  private ConceptMatch match(TypeMirror type, AtomicConstraint.Satisfies atom) {
    return constraints
        .concepts()
        .match(type, atom.concept().type(), atom.isOpen() ? List.of() : atom.associated());
  }

  private TypeMirror rawComparable() {
    return types.erasure(model.elements().getTypeElement("java.lang.Comparable").asType());
  }
}

package dev.precept.processor.concept.use;

import dev.precept.processor.concept.ConceptSpec;
import dev.precept.processor.concept.Match;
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
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.util.Types;

/** Decides whether a type meets a constraint: a class by what it has, a variable by its word. */
final class Satisfaction {
  // Concepts that constrain their own type parameters can ask about ever larger types.
  private static final int MOST_QUESTIONS = 128;
  private static final int LARGEST_TYPE = 128;

  /** A constraint that a type variable is known to meet. */
  private record Given(Constraint constraint, TypeMirror holder) {}

  private record Question(List<Object> parts, TypeElement concept) {}

  private final Constraints constraints;
  private final CaptureOrigins captures;
  private final Model model;
  private final Types types;
  private final Orderings orderings;
  private final Refinement refinement;
  private final List<Question> questions = new ArrayList<>();

  Satisfaction(Constraints constraints, CaptureOrigins captures) {
    this.constraints = constraints;
    this.captures = captures;
    this.model = constraints.concepts().model();
    this.types = model.types();
    this.orderings = new Orderings(model);
    this.refinement = new Refinement(model);
  }

  /** Empty if the type meets the constraint, or if either is already reported as broken. */
  Optional<Shortfall> shortfall(TypeMirror type, Constraint wanted) {
    // Whatever a wildcard stands for was checked where it was written or inferred.
    if (type.getKind() == TypeKind.WILDCARD
        || wanted.isMalformed()
        || !TypeArguments.isResolved(type)) {
      return Optional.empty();
    }
    if (type.getKind() == TypeKind.TYPEVAR) {
      return ofVariable((TypeVariable) type, wanted);
    }
    List<Shortfall> each = new ArrayList<>();
    for (AtomicConstraint need : wanted.anyOf()) {
      Optional<Shortfall> shortfall = ofClass(type, need);
      if (shortfall.isEmpty()) {
        return shortfall;
      }
      each.add(shortfall.get());
    }
    return Optional.of(each.size() == 1 ? each.get(0) : ofAlternatives(type, wanted, each));
  }

  /** Whether a variable with just its bounds and the constraints {@code given} meets another. */
  boolean follows(Constraint wanted, TypeVariable variable, List<Constraint> given) {
    List<Given> known = new ArrayList<>(givenOf(Hierarchy.boundOf(variable)));
    given.forEach(constraint -> known.add(new Given(constraint, variable)));
    return wanted.isMalformed() || isKnown(wanted, variable, withSelfConstraints(known));
  }

  private boolean isKnown(Constraint wanted, TypeVariable variable, List<Given> known) {
    return known.stream().anyMatch(given -> implies(given, wanted, variable))
        || wanted.anyOf().stream().anyMatch(need -> boundsMeet(variable, need));
  }

  private Optional<Shortfall> ofClass(TypeMirror type, AtomicConstraint need) {
    if (need instanceof AtomicConstraint.Satisfies satisfies) {
      Match match = match(type, satisfies);
      return match.isSatisfied()
          ? ofConceptParameters(match)
          : Optional.of(ofMismatch(match, satisfies));
    }
    if (need instanceof AtomicConstraint.Ordering ordering) {
      return orderings.shortfall(type, ordering).or(() -> ofVariablesBehind(type, ordering));
    }
    return need instanceof AtomicConstraint.Subtype subtype
            && !types.isSubtype(type, subtype.erased())
        ? Optional.of(
            Shortfall.unsatisfied(type, Constraint.of(need), List.of(), "use " + need.describe()))
        : Optional.empty();
  }

  /** Where only the associated types are wrong, the fix is at the use and not in the type. */
  private Shortfall ofMismatch(Match match, AtomicConstraint.Satisfies need) {
    Shortfall found = Shortfall.of(match, Constraint.of(need));
    ConceptSpec concept = need.concept();
    Match open =
        need.isOpen() ? match : match(match.type(), AtomicConstraint.Satisfies.any(concept));
    if (!open.isSatisfied()) {
      return found;
    }
    Map<Element, TypeMirror> own = TypeArguments.paired(concept.type(), open.arguments());
    AtomicConstraint offered =
        new AtomicConstraint.Satisfies(
            concept,
            concept.associated().stream()
                .map(each -> Objects.requireNonNull(own.get(each)))
                .toList());
    // A generic method says nothing of an associated type, which is then left as Object.
    return open.bindings().values().stream()
            .anyMatch(b -> !b.target().getTypeParameters().isEmpty())
        ? found
        : new Shortfall(
            found.code(),
            found.summary(),
            found.reasons(),
            "use it as "
                + offered.describe()
                + ", by the types of the values and the result or by writing the type arguments");
  }

  private Optional<Shortfall> ofVariablesBehind(TypeMirror type, AtomicConstraint.Ordering need) {
    return orderings.variablesBehind(type, need).stream()
        .flatMap(variable -> shortfall(variable, Constraint.of(need)).stream())
        .findFirst()
        .map(
            found ->
                found.because(Describe.type(type) + " is " + need.describe() + " only if that is"));
  }

  /** A concept may constrain its own type parameters, even by itself. */
  private Optional<Shortfall> ofConceptParameters(Match match) {
    TypeElement concept = match.concept().type();
    if (!constraints.areOn(concept) || isAssumed(question(match.type(), concept))) {
      return Optional.empty();
    }
    Map<Element, TypeMirror> arguments = TypeArguments.paired(concept, match.arguments());
    boolean outermost = questions.isEmpty();
    questions.add(question(match.type(), concept));
    try {
      for (TypeParameterElement parameter : concept.getTypeParameters()) {
        for (Constraint constraint : constraints.on(parameter)) {
          Optional<Shortfall> found =
              shortfall(
                  Objects.requireNonNull(arguments.get(parameter)), constraint.with(arguments));
          if (found.isPresent()) {
            return found.map(
                it ->
                    it.because(Shortfall.nameOf(parameter) + " requires " + constraint.describe()));
          }
        }
      }
      return Optional.empty();
    } finally {
      if (outermost) {
        questions.clear();
      }
    }
  }

  /** A question that comes round again holds unless something else refutes it. */
  private boolean isAssumed(Question question) {
    return questions.contains(question)
        || questions.size() == MOST_QUESTIONS
        || question.parts().size() > LARGEST_TYPE;
  }

  /** The type goes by its parts, since javac needs exponential time to tell deep types apart. */
  private Question question(TypeMirror type, TypeElement concept) {
    return new Question(
        TypeParts.of(type).stream()
            .map(part -> Objects.<Object>requireNonNullElse(types.asElement(part), part.getKind()))
            .toList(),
        concept);
  }

  private static Shortfall ofAlternatives(
      TypeMirror type, Constraint wanted, List<Shortfall> each) {
    List<String> reasons = new ArrayList<>();
    for (Shortfall shortfall : each) {
      if (!shortfall.reasons().isEmpty()) {
        reasons.add(shortfall.summary() + ":");
        shortfall.reasons().forEach(reason -> reasons.add("  " + reason));
      }
    }
    return Shortfall.unsatisfied(type, wanted, reasons, "use a type that is one of those");
  }

  private Optional<Shortfall> ofVariable(TypeVariable variable, Constraint wanted) {
    List<Given> known = withSelfConstraints(givenOf(variable));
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
      boolean helps = implies(new Given(wanted, named), wanted, variable);
      return Optional.of(Shortfall.undeclared((TypeVariable) named, wanted, reasons, helps));
    }
    reasons.add("a wildcard has only its bounds and the constraints of its own type parameter");
    return Optional.of(
        Shortfall.unsatisfied(
            variable,
            wanted,
            reasons,
            "replace the wildcard with a type variable: " + wanted.annotation() + " T"));
  }

  /** A subtype does not inherit all that its bound satisfies, so the bound is named. */
  private String describe(Given given, TypeVariable asked) {
    String constraint = given.constraint().describe();
    return types.isSameType(given.holder(), asked)
        ? constraint
        : "a subtype of " + Describe.type(given.holder()) + " (which is " + constraint + ")";
  }

  /** The constraints on the type, if it is a variable, and on the variables that bound it. */
  private List<Given> givenOf(TypeMirror type) {
    List<Given> known = new ArrayList<>();
    TypeMirror current = type;
    while (current.getKind() == TypeKind.TYPEVAR) {
      TypeVariable variable = (TypeVariable) current;
      declaredOn(variable).forEach(constraint -> known.add(new Given(constraint, variable)));
      current = Hierarchy.boundOf(variable);
    }
    return known;
  }

  private List<Constraint> declaredOn(TypeVariable variable) {
    if (TypeVariables.isDeclaredVariable(variable)) {
      return constraints.on((TypeParameterElement) Nesting.declarationOf(variable));
    }
    return captures.originOf(variable).stream()
        .flatMap(
            origin ->
                constraints.on(origin.parameter()).stream()
                    .map(each -> each.with(origin.arguments())))
        .toList();
  }

  /** What satisfies a concept also meets the constraints on that concept's {@code @Self}. */
  private List<Given> withSelfConstraints(List<Given> declared) {
    List<Given> known = new ArrayList<>(declared);
    Set<TypeElement> seen = new HashSet<>();
    for (int next = 0; next < known.size(); next++) {
      Given given = known.get(next);
      if (given.constraint().anyOf().size() == 1
          && given.constraint().anyOf().get(0) instanceof AtomicConstraint.Satisfies need
          && seen.add(need.concept().type())) {
        Map<Element, TypeMirror> arguments =
            TypeArguments.paired(need.concept().type(), need.arguments(given.holder()));
        need.concept().self().stream()
            .flatMap(self -> constraints.on(self).stream())
            .forEach(each -> known.add(new Given(each.with(arguments), given.holder())));
      }
    }
    return known;
  }

  private boolean implies(Given given, Constraint wanted, TypeVariable asked) {
    return given.constraint().anyOf().stream()
        .allMatch(
            has ->
                wanted.anyOf().stream()
                    .anyMatch(need -> implies(has, given.holder(), need, asked)));
  }

  private boolean implies(
      AtomicConstraint given, TypeMirror holder, AtomicConstraint wanted, TypeVariable asked) {
    if (given instanceof AtomicConstraint.Subtype subtype) {
      return subtypesMeet(subtype.erased(), wanted);
    }
    if (given instanceof AtomicConstraint.Satisfies has) {
      return wanted instanceof AtomicConstraint.Satisfies need
          && refinement.implies(has, holder, need, asked);
    }
    if (given instanceof AtomicConstraint.Ordering has) {
      return wanted instanceof AtomicConstraint.Ordering need
          ? has == need || has == AtomicConstraint.Ordering.TOTAL
          : has != AtomicConstraint.Ordering.EQUALITY && subtypesMeet(rawComparable(), wanted);
    }
    return true;
  }

  private boolean boundsMeet(TypeVariable variable, AtomicConstraint need) {
    if (need instanceof AtomicConstraint.Ordering ordering) {
      return orderings.isPromisedBy(variable, ordering);
    }
    return ofClass(variable, need).isEmpty();
  }

  private boolean subtypesMeet(TypeMirror supertype, AtomicConstraint need) {
    if (need instanceof AtomicConstraint.Ordering ordering) {
      // A raw Comparable does not say what it compares with.
      return !types.isSameType(supertype, rawComparable())
          && orderings.isPromisedBy(supertype, ordering);
    }
    boolean isFinal =
        Hierarchy.upperBounds(supertype).stream()
            .allMatch(each -> each.getModifiers().contains(Modifier.FINAL));
    return ofClass(supertype, need).isEmpty()
        && (isFinal
            || !(need instanceof AtomicConstraint.Satisfies satisfies
                && yieldsSelf(satisfies.concept())));
  }

  /** A subclass inherits such an operation, but what it returns is still the superclass. */
  private static boolean yieldsSelf(ConceptSpec concept) {
    return concept.operations().stream()
        .filter(operation -> !operation.hasFallback())
        .flatMap(operation -> TypeParts.of(operation.signature().getReturnType()).stream())
        .anyMatch(concept::isSelf);
  }

  private Match match(TypeMirror type, AtomicConstraint.Satisfies need) {
    return constraints
        .concepts()
        .match(type, need.concept().type(), need.isOpen() ? List.of() : need.associated());
  }

  private TypeMirror rawComparable() {
    return types.erasure(model.elements().getTypeElement("java.lang.Comparable").asType());
  }
}

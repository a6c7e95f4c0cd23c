package dev.precept.processor.concept.use;

import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.Supertypes;
import dev.precept.processor.ordering.NaturalOrder;
import dev.precept.processor.ordering.Strength;
import dev.precept.processor.ordering.ValueEquality;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * Checks the constraints {@code @EqualityComparable}, {@code @WeaklyOrdered} and
 * {@code @TotallyOrdered} against a type or a bound.
 */
final class OrderingConstraints {
  private final Model model;

  OrderingConstraints(Model model) {
    this.model = model;
  }

  /**
   * Assumes that type variables within the type meet the constraint. The caller checks them, using
   * {@link #nestedVariables}.
   */
  Optional<ConstraintViolation> violation(TypeMirror type, AtomicConstraint.Ordering atom) {
    Constraint wanted = Constraint.of(atom);
    if (atom == AtomicConstraint.Ordering.EQUALITY) {
      return ValueEquality.holdsFor(type, model)
          ? Optional.empty()
          : Optional.of(withoutEquality(type, wanted));
    }
    Strength strength = NaturalOrder.strengthOf(type, model);
    if (strength == Strength.NONE) {
      return Optional.of(
          ConstraintViolation.unsatisfied(
              type,
              wanted,
              List.of("it has no natural order: it is not Comparable to itself"),
              Hierarchy.isForeign(type)
                  ? "wrap it in a record that has a natural order"
                  : "implement Comparable<"
                      + Describe.type(type)
                      + ">, by hand or with the Natural interface of a generated order"));
    }
    if (atom == AtomicConstraint.Ordering.WEAK || strength == Strength.TOTAL) {
      return Optional.empty();
    }
    return Optional.of(
        ValueEquality.holdsFor(type, model)
            ? ConstraintViolation.unsatisfied(
                type,
                wanted,
                List.of("its natural order is only weak: unequal values can compare as 0"),
                "use a type whose order is consistent with equals, or require only @WeaklyOrdered")
            : withoutEquality(type, wanted));
  }

  /**
   * The declared type variables that must meet the constraint too, such as K in {@code List<K>}.
   */
  List<TypeMirror> nestedVariables(TypeMirror type, AtomicConstraint.Ordering atom) {
    List<TypeMirror> variables = new ArrayList<>();
    Deque<TypeMirror> rest = new ArrayDeque<>(partsOf(type, atom));
    while (!rest.isEmpty()) {
      TypeMirror part = rest.pop();
      if (TypeVariables.isDeclaredVariable(part)) {
        variables.add(part);
      } else {
        rest.addAll(partsOf(part, atom));
      }
    }
    return variables;
  }

  /**
   * Whether all subtypes of the bound meet the constraint. {@code Comparable} alone does not
   * guarantee a total order, and a bound that does not define {@code equals} does not guarantee
   * value equality.
   */
  boolean isPromisedBy(TypeMirror bound, AtomicConstraint.Ordering atom) {
    List<TypeElement> classes = Hierarchy.upperBounds(bound);
    boolean declaresIt =
        switch (atom) {
          case EQUALITY -> classes.stream().anyMatch(ValueEquality::isPromisedBy);
          case WEAK -> true;
          case TOTAL -> classes.stream().anyMatch(NaturalOrder::isBelowComparable);
        };
    return declaresIt
        && violation(bound, atom).isEmpty()
        && (atom != AtomicConstraint.Ordering.EQUALITY
            || Supertypes.classesOf(bound).stream()
                .filter(each -> ValueEquality.isPromisedBy(Hierarchy.element(each)))
                .allMatch(each -> ValueEquality.holdsFor(each, model)));
  }

  private List<TypeMirror> partsOf(TypeMirror type, AtomicConstraint.Ordering atom) {
    return switch (atom) {
      case EQUALITY -> ValueEquality.contentsOf(type, model);
      case WEAK -> List.of();
      case TOTAL -> NaturalOrder.comparedArguments(type, model);
    };
  }

  private ConstraintViolation withoutEquality(TypeMirror type, Constraint wanted) {
    TypeMirror culprit = type;
    for (Optional<TypeMirror> part = culpritIn(type); part.isPresent(); part = culpritIn(culprit)) {
      culprit = part.get();
    }
    String name = Describe.type(culprit);
    boolean array = culprit.getKind() == TypeKind.ARRAY;
    String reason =
        array
            ? name + " is an array, which equals only itself"
            : name + " has the equals of Object, so a value equals only itself";
    String fix =
        Hierarchy.isForeign(culprit)
            ? "use a type that compares by value, such as a List, a String or a record"
            : "give " + name + " equals and hashCode, or make it a record";
    return ConstraintViolation.unsatisfied(type, wanted, List.of(reason), fix);
  }

  private Optional<TypeMirror> culpritIn(TypeMirror type) {
    return ValueEquality.contentsOf(type, model).stream()
        .filter(part -> !ValueEquality.holdsFor(part, model))
        .findFirst();
  }
}

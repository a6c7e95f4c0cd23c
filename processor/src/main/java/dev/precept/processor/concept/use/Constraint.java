package dev.precept.processor.concept.use;

import dev.precept.processor.diagnostic.Snippet;
import dev.precept.processor.diagnostic.Text;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Hierarchy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * A disjunction of atomic constraints: a type argument must meet at least one. A type parameter may
 * have several constraints, and all of them apply.
 */
record Constraint(List<AtomicConstraint> anyOf) {
  static Constraint of(AtomicConstraint atom) {
    return new Constraint(List.of(atom));
  }

  Constraint with(Map<Element, TypeMirror> arguments) {
    return new Constraint(anyOf.stream().map(atom -> atom.with(arguments)).toList());
  }

  Constraint or(Constraint other) {
    return new Constraint(Stream.concat(anyOf.stream(), other.anyOf.stream()).distinct().toList());
  }

  boolean isMalformed() {
    return anyOf.contains(AtomicConstraint.Malformed.INSTANCE);
  }

  String describe() {
    return Text.join(anyOf.stream().map(AtomicConstraint::describe).toList(), "or");
  }

  /** The negation for a message: "not Sized", or "neither Sized nor Named". */
  String describeNegated() {
    return (anyOf.size() == 1 ? "not " : "neither ")
        + Text.join(anyOf.stream().map(AtomicConstraint::describe).toList(), "nor");
  }

  /** The annotation that declares this constraint. */
  String annotation() {
    return snippet().shown();
  }

  Snippet snippet() {
    List<Snippet> classes = new ArrayList<>();
    List<Snippet> with = List.of();
    for (AtomicConstraint atom : anyOf) {
      if (atom instanceof AtomicConstraint.Satisfies satisfies) {
        classes.add(Snippet.type(satisfies.concept().type()).then(".class"));
        with = satisfies.isOpen() ? with : namesFor(satisfies);
      } else if (atom instanceof AtomicConstraint.Subtype subtype) {
        classes.add(nameOf(subtype.erased()).then(".class"));
      } else {
        return Snippet.of("@")
            .then(
                atom instanceof AtomicConstraint.Ordering ordering
                    ? Snippet.topLevelType(ordering.annotation())
                    : Snippet.of(atom.describe()));
      }
    }
    String member = classes.size() > 1 ? "anyOf = " : with.isEmpty() ? "" : "value = ";
    return Snippet.format(
        "@%s(" + member + "%s%s)",
        Snippet.topLevelType("dev.precept.Requires"),
        Snippet.array(classes),
        with.isEmpty() ? Snippet.of("") : Snippet.of(", with = ").then(Snippet.array(with)));
  }

  private static Snippet nameOf(TypeMirror erased) {
    return erased.getKind() == TypeKind.DECLARED
        ? Snippet.type(Hierarchy.element(erased))
        : Snippet.of(Describe.type(erased));
  }

  /** Only type variables can be named, so any other type is left out. */
  private static List<Snippet> namesFor(AtomicConstraint.Satisfies atom) {
    return atom.associated().stream().allMatch(TypeVariables::isDeclaredVariable)
        ? atom.associated().stream().map(Describe::type).map(Text::quote).map(Snippet::of).toList()
        : List.of();
  }
}

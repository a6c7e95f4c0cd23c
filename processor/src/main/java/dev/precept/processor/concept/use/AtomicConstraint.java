package dev.precept.processor.concept.use;

import dev.precept.processor.concept.ConceptSpec;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Nesting;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;

/** A single requirement on a type argument. A {@link Constraint} is a disjunction of these. */
sealed interface AtomicConstraint {
  /** The constraint's name for a message, worded to complete "Integer is not ...". */
  String describe();

  /** This constraint with its type variables replaced by their arguments. */
  default AtomicConstraint with(Map<Element, TypeMirror> arguments) {
    return this;
  }

  /**
   * Satisfies a concept.
   *
   * @param associated a type for each associated type, or the concept's own type parameter where
   *     any type is allowed
   */
  record Satisfies(ConceptSpec concept, List<TypeMirror> associated) implements AtomicConstraint {
    static Satisfies any(ConceptSpec concept) {
      return new Satisfies(concept, concept.associated().stream().map(Element::asType).toList());
    }

    boolean isOpen() {
      return associated.stream().allMatch(concept::isAssociated);
    }

    /** The concept's type arguments in order, with {@code self} as its {@code @Self}. */
    List<TypeMirror> arguments(TypeMirror self) {
      return concept.type().getTypeParameters().stream()
          .map(concept.associated()::indexOf)
          .map(position -> position < 0 ? self : associated.get(position))
          .toList();
    }

    @Override
    public AtomicConstraint with(Map<Element, TypeMirror> arguments) {
      List<TypeMirror> replaced = new ArrayList<>();
      for (int i = 0; i < associated.size(); i++) {
        TypeMirror argument =
            associated.get(i) instanceof TypeVariable variable && !concept.isAssociated(variable)
                ? arguments.get(Nesting.declarationOf(variable))
                : associated.get(i);
        boolean unknown = argument == null || argument.getKind() == TypeKind.WILDCARD;
        replaced.add(unknown ? concept.associated().get(i).asType() : argument);
      }
      return new Satisfies(concept, replaced);
    }

    @Override
    public String describe() {
      String name = Describe.type(concept.type());
      return isOpen()
          ? name
          : associated.stream()
              .map(type -> concept.isAssociated(type) ? "?" : Describe.type(type))
              .collect(Collectors.joining(", ", name + "<", ">"));
    }
  }

  /** Is a subtype of a class that is no concept. */
  record Subtype(TypeMirror erased) implements AtomicConstraint {
    @Override
    public String describe() {
      return "a subtype of " + Describe.type(erased);
    }
  }

  /** Has value equality, a weak natural order or a total one. */
  enum Ordering implements AtomicConstraint {
    EQUALITY("EqualityComparable"),
    WEAK("WeaklyOrdered"),
    TOTAL("TotallyOrdered");

    private final String simpleName;

    Ordering(String simpleName) {
      this.simpleName = simpleName;
    }

    String annotation() {
      return "dev.precept." + simpleName;
    }

    @Override
    public String describe() {
      return simpleName;
    }
  }

  /**
   * Replaces a malformed annotation, which is reported where it is written and causes no other
   * finding.
   */
  enum Malformed implements AtomicConstraint {
    INSTANCE;

    @Override
    public String describe() {
      return "a malformed constraint";
    }
  }
}

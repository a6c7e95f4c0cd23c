package dev.precept.processor.ordering;

import com.palantir.javapoet.ClassName;
import dev.precept.processor.generate.Round;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.model.Supertypes;
import dev.precept.processor.model.TypeParts;
import dev.precept.processor.model.Visibility;
import dev.precept.processor.permission.RequirementResolver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * The state of resolving one key: its declaration, and the types that it has used so far. These
 * decide whether to try again in a later round.
 */
final class KeyContext {
  private final OrderDeclaration declaration;
  private final Round round;
  private final List<TypeMirror> usedTypes = new ArrayList<>();
  private boolean lacksType;
  private boolean readsField;

  KeyContext(OrderDeclaration declaration, Round round) {
    this.declaration = declaration;
    this.round = round;
  }

  OrderDeclaration declaration() {
    return declaration;
  }

  Model model() {
    return round.model();
  }

  /** The package of the generated class. */
  String packageName() {
    return model().packageName(declaration.source());
  }

  /** Whether the order's class exists or is about to, where the generated class can name it. */
  boolean canCall(OrderDeclaration order) {
    if (!order.hasValidName()) {
      return false;
    }
    ClassName name = order.className(model());
    return (order.isPublic() || name.packageName().equals(packageName()))
        && (round.plans(name)
            || model().typeNamed(name.canonicalName(), declaration.source()).isPresent());
  }

  /** Notes a type that the key depends on, and refuses it if the generated class cannot use it. */
  void useType(TypeMirror type) throws InvalidKeyException {
    usedTypes.add(type);
    if (round.awaitsAny(TypeParts.of(type), declaration.source())) {
      throw new InvalidKeyException(
          Describe.type(type) + " cannot be resolved", "declare or import it");
    }
    if (type.getKind() == TypeKind.DECLARED) {
      requireAccessible(Hierarchy.element(type));
    }
  }

  /** As {@link #useType}, for a type that the generated class spells out in full. */
  void useEveryPart(TypeMirror type) throws InvalidKeyException {
    for (TypeMirror part : TypeParts.of(type)) {
      useType(part);
    }
  }

  void requireAccessible(TypeElement type) throws InvalidKeyException {
    for (TypeElement around : Nesting.typesAround(type)) {
      if (!Visibility.isOpen(around, packageName(), model())) {
        throw new InvalidKeyException(
            Describe.type(around) + " is " + describeInaccessible(around),
            "make it " + neededAccess(around));
      }
    }
  }

  /** Refuses a method that only some callers may call, since anyone may call a comparator. */
  void requireNoPermission(ExecutableElement method, TypeElement receiver)
      throws InvalidKeyException {
    if (new RequirementResolver(model()).isProtected(method, receiver)) {
      throw new InvalidKeyException(
          Describe.method(method) + " needs a permission, but anyone may call a comparator",
          "order by a member that needs none, or sort in a method that checks the permission");
    }
  }

  /** Refuses a type whose {@code compareTo} the generated class may not call. */
  void requireOpenCompareTo(TypeMirror type) throws InvalidKeyException {
    for (DeclaredType bound : Supertypes.classesOf(type)) {
      Optional<ExecutableElement> found = NaturalOrder.methodOf(bound, model());
      if (found.isPresent()) {
        ExecutableElement method = found.get();
        if (!Visibility.isOpen(method, packageName(), model())) {
          throw new InvalidKeyException(
              Describe.method(method) + " is " + describeInaccessible(method),
              "make it " + neededAccess(method));
        }
        requireNoPermission(method, Hierarchy.element(bound));
      }
    }
  }

  /** Completes the message "X is ..." for an element that the generated class cannot access. */
  String describeInaccessible(Element element) {
    String access = element.getModifiers().contains(Modifier.PRIVATE) ? "private" : "not public";
    return access + ", so the generated " + declaration.simpleName() + " cannot use it";
  }

  /** The narrowest access level that would let the generated class use the element. */
  String neededAccess(Element element) {
    return model().packageName(element).equals(packageName()) ? "package-private" : "public";
  }

  /** Notes that a type named in the clause does not exist, or not yet. */
  void noteMissingType() {
    lacksType = true;
  }

  /** Whether a type is unresolved, which the compiler reports by itself if it stays so. */
  boolean usesUnresolvedType() {
    List<TypeMirror> named = new ArrayList<>();
    for (TypeMirror type : usedTypes) {
      named.addAll(TypeParts.of(type));
      Supertypes.elementsOf(type).forEach(above -> named.addAll(Hierarchy.directSupertypes(above)));
    }
    return round.awaitsAny(named, declaration.source());
  }

  /** Whether a key that failed now might succeed in a later round. */
  boolean maySucceedLater() {
    return mayLackMixIn() || lacksType || usesUnresolvedType() || awaitsLombok();
  }

  void noteFieldRead() {
    readsField = true;
  }

  /**
   * Whether a key that resolved now may resolve differently in a later round, as when Lombok makes
   * its field private.
   */
  boolean mayChangeLater() {
    return mayLackMixIn() || (readsField && awaitsLombok());
  }

  /**
   * ECJ drops {@code PairOrdering.Natural<T>} from a type's interfaces until it has been written.
   */
  private boolean mayLackMixIn() {
    return !model().isJavac()
        && usedTypes.stream()
            .flatMap(type -> Supertypes.elementsOf(type).stream())
            .filter(
                type -> !type.getTypeParameters().isEmpty() && !type.equals(declaration.source()))
            .flatMap(type -> OrderDeclaration.on(type).stream())
            .anyMatch(order -> order.hasValidName() && round.plans(order.className(model())));
  }

  private boolean awaitsLombok() {
    return usedTypes.stream()
        .flatMap(type -> Supertypes.elementsOf(type).stream())
        .anyMatch(round::awaitsLombok);
  }
}

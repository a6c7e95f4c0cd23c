package dev.precept.processor.path;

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
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * The state of resolving one key: where its code is generated, and the types that it has used so
 * far. These decide whether to try again in a later round.
 */
public class PathContext {
  /** What follows the path, as messages put it. */
  public enum Use {
    ORDER(
        "a comparator",
        "order by a member that needs none, or sort in a method that checks the permission"),
    ROLE("a role's check", "follow a member that needs none");

    final String code;
    private final String withoutPermission;

    Use(String code, String withoutPermission) {
      this.code = code;
      this.withoutPermission = withoutPermission;
    }
  }

  final Use use;
  private final TypeElement source;
  private final String generatedName;
  private final Round round;
  private final List<TypeMirror> usedTypes = new ArrayList<>();
  private boolean lacksType;
  private boolean readsField;

  /** The class {@code generatedName} is written beside {@code source}. */
  public PathContext(Use use, TypeElement source, String generatedName, Round round) {
    this.use = use;
    this.source = source;
    this.generatedName = generatedName;
    this.round = round;
  }

  protected Stream<TypeElement> usedClasses() {
    return usedTypes.stream().flatMap(type -> Supertypes.elementsOf(type).stream());
  }

  public Model model() {
    return round.model();
  }

  /** The package of the generated class. */
  public String packageName() {
    return model().packageName(source);
  }

  /** Notes a type that the key depends on, and refuses it if the generated class cannot use it. */
  public void useType(TypeMirror type) throws InvalidKeyException {
    usedTypes.add(type);
    if (round.awaitsAny(TypeParts.of(type), source)) {
      throw new InvalidKeyException(
          Describe.type(type) + " cannot be resolved", "declare or import it");
    }
    if (type.getKind() == TypeKind.DECLARED) {
      requireAccessible(Hierarchy.element(type));
    }
  }

  /** As {@link #useType}, for a type that the generated class spells out in full. */
  public void useEveryPart(TypeMirror type) throws InvalidKeyException {
    for (TypeMirror part : TypeParts.of(type)) {
      useType(part);
    }
  }

  public void requireAccessible(TypeElement type) throws InvalidKeyException {
    for (TypeElement around : Nesting.typesAround(type)) {
      if (!Visibility.isOpen(around, packageName(), model())) {
        throw new InvalidKeyException(
            Describe.type(around) + " is " + describeInaccessible(around),
            "make it " + neededAccess(around));
      }
    }
  }

  /** Refuses a method that only some callers may call, since the generated code checks nothing. */
  public void requireNoPermission(ExecutableElement method, TypeElement receiver)
      throws InvalidKeyException {
    if (new RequirementResolver(model()).isProtected(method, receiver)) {
      throw new InvalidKeyException(
          Describe.method(method) + " needs a permission, but anyone may call " + use.code,
          use.withoutPermission);
    }
  }

  /** Completes the message "X is ..." for an element that the generated class cannot access. */
  public String describeInaccessible(Element element) {
    String access = element.getModifiers().contains(Modifier.PRIVATE) ? "private" : "not public";
    return access + ", so the generated " + generatedName + " cannot use it";
  }

  /** The narrowest access level that would let the generated class use the element. */
  public String neededAccess(Element element) {
    return model().packageName(element).equals(packageName()) ? "package-private" : "public";
  }

  /** Notes that a type named in the clause does not exist, or not yet. */
  public void noteMissingType() {
    lacksType = true;
  }

  /** Whether a type is unresolved, which the compiler reports by itself if it stays so. */
  public boolean usesUnresolvedType() {
    List<TypeMirror> named = new ArrayList<>();
    for (TypeMirror type : usedTypes) {
      named.addAll(TypeParts.of(type));
      Supertypes.elementsOf(type).forEach(above -> named.addAll(Hierarchy.directSupertypes(above)));
    }
    return round.awaitsAny(named, source);
  }

  /** Whether a key that failed now might succeed in a later round. */
  public boolean maySucceedLater() {
    return lacksType || usesUnresolvedType() || awaitsLombok();
  }

  void noteFieldRead() {
    readsField = true;
  }

  /**
   * Whether a key that resolved now may resolve differently in a later round, as when Lombok makes
   * its field private.
   */
  public boolean mayChangeLater() {
    return readsField && awaitsLombok();
  }

  private boolean awaitsLombok() {
    return usedClasses().anyMatch(round::awaitsLombok);
  }
}

package dev.precept.processor.permission;

import dev.precept.processor.model.Methods;
import dev.precept.processor.model.Model;
import java.util.List;
import java.util.stream.IntStream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/**
 * Works out which declarations of a method override which others. A <em>family</em> is all the
 * declarations that are one method in a given type.
 *
 * <p>A declaration replaces only those that it overrides in its own class, because only those were
 * validated against it. Being lower in the hierarchy is not enough: two unrelated methods may
 * become one in a subclass that fixes a type variable, or that is in the first one's package again.
 */
record OverrideResolver(Model model, Methods methods) {
  /** The members of a family that no other member overrides. */
  List<ExecutableElement> nearest(List<ExecutableElement> family) {
    return family.stream()
        .filter(method -> family.stream().noneMatch(other -> overrides(other, method)))
        .toList();
  }

  /** The methods that this one overrides directly, without those that they override in turn. */
  List<ExecutableElement> overriddenBy(ExecutableElement method) {
    TypeElement owner = Methods.owner(method);
    return nearest(
        methods.family(method, owner).stream()
            .filter(other -> !Methods.owner(other).equals(owner))
            .toList());
  }

  /** Whether the type already has all these declarations as one method. */
  boolean areOneIn(TypeElement type, List<ExecutableElement> declarations) {
    ExecutableElement first = declarations.get(0);
    return methods.isSubtype(type, Methods.owner(first))
        && methods.family(first, type).containsAll(declarations);
  }

  /**
   * The methods that {@code method} does not override in Java, but whose calls the JVM may still
   * dispatch to it in this type. The JVM selects by erasure and by package (JVMS 5.4.5 and 5.4.6),
   * and javac's bridge methods take part in that.
   */
  List<ExecutableElement> capturedBy(ExecutableElement method, TypeElement type) {
    if (!type.getKind().isClass() || !methods.isSubtype(type, Methods.owner(method))) {
      return List.of();
    }
    List<ExecutableElement> family = methods.family(method, type);
    return methods.hierarchy(type).stream()
        .flatMap(each -> methods.declaredIn(each, method.getSimpleName().toString()).stream())
        .filter(other -> Methods.isVirtual(other) && !family.contains(other))
        .filter(
            other ->
                Methods.owner(other).getKind().isInterface()
                    ? displaces(method, other, type)
                    : overridesInPackage(family, method, other, type))
        .toList();
  }

  /** A superclass's package-private method beats a default method, even from another package. */
  private boolean displaces(ExecutableElement method, ExecutableElement other, TypeElement type) {
    List<ExecutableElement> family = methods.family(other, type);
    return isPackagePrivate(method)
        && family.stream().anyMatch(member -> haveSameErasure(member, method))
        && family.stream()
            .filter(Methods::isImplementation)
            .noneMatch(member -> methods.isSubtype(Methods.owner(member), Methods.owner(method)));
  }

  private boolean overridesInPackage(
      List<ExecutableElement> family,
      ExecutableElement method,
      ExecutableElement other,
      TypeElement type) {
    if (!isPackagePrivate(other) || !model.packageName(other).equals(model.packageName(type))) {
      return false;
    }
    boolean clashes = family.stream().anyMatch(member -> haveSameErasure(member, other));
    if (other.getModifiers().contains(Modifier.ABSTRACT)) {
      return clashes
          || model
              .types()
              .isSubsignature(methods.signature(method, type), methods.signature(other, type));
    }
    // The type must have a method of its own with that erasure: the declaration, or a bridge.
    return clashes && (Methods.owner(method).equals(type) || !haveSameErasure(method, other));
  }

  private boolean overrides(ExecutableElement lower, ExecutableElement upper) {
    TypeElement owner = Methods.owner(lower);
    return !owner.equals(Methods.owner(upper))
        && methods.isSubtype(owner, Methods.owner(upper))
        && methods.family(lower, owner).contains(upper);
  }

  private static boolean isPackagePrivate(ExecutableElement method) {
    return !method.getModifiers().contains(Modifier.PUBLIC)
        && !method.getModifiers().contains(Modifier.PROTECTED);
  }

  private boolean haveSameErasure(ExecutableElement one, ExecutableElement other) {
    return one.getParameters().size() == other.getParameters().size()
        && IntStream.range(0, one.getParameters().size())
            .allMatch(i -> model.types().isSameType(erased(one, i), erased(other, i)));
  }

  private TypeMirror erased(ExecutableElement method, int parameter) {
    return model.types().erasure(method.getParameters().get(parameter).asType());
  }
}

package dev.precept.processor.memo;

import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.generate.Forwarding;
import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.model.Visibility;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Finds the invalid uses of {@code @Memoized} and {@code @Fingerprint} in one type. */
final class MemoValidator {
  private MemoValidator() {}

  static List<Finding> in(TypeElement type, Model model, Methods methods) {
    List<Finding> findings = new ArrayList<>();
    List<ExecutableElement> valid = new ArrayList<>();
    for (ExecutableElement method : MemoAnnotations.memoizedIn(type)) {
      ofMethod(method).ifPresentOrElse(findings::add, () -> valid.add(method));
      ofSize(method).ifPresent(findings::add);
    }
    if (!valid.isEmpty()) {
      ofInterface(valid.get(0), model, methods).ifPresent(findings::add);
    }
    for (Element member : type.getEnclosedElements()) {
      if (member instanceof ExecutableElement method) {
        method.getParameters().stream()
            .filter(MemoAnnotations::hasFingerprint)
            .forEach(
                parameter -> ofFingerprint(parameter, method, methods).ifPresent(findings::add));
      }
    }
    return findings;
  }

  /** Why a method like this cannot be memoized, if so. */
  static Optional<Finding> ofMethod(ExecutableElement method) {
    TypeElement owner = Methods.owner(method);
    if (owner.getKind() != ElementKind.INTERFACE) {
      return refuse(
          method,
          "a memoizer implements an interface, and " + Describe.type(owner) + " is not a plain one",
          "declare the method in an interface, and move @Memoized there");
    }
    if (!Methods.isVirtual(method)) {
      String modifier = method.getModifiers().contains(Modifier.STATIC) ? "static" : "private";
      return refuse(
          method,
          "it is " + modifier + ", so a memoizer cannot override it",
          "make it a default method, or remove @Memoized");
    }
    if (method.getReturnType().getKind() == TypeKind.VOID) {
      return refuse(
          method, "it is void, so it has no result to keep", "return a value, or remove @Memoized");
    }
    return Optional.empty();
  }

  static boolean isAccessible(TypeElement type, Model model) {
    return !Nesting.isLocal(type) && Visibility.isReachable(type, model.packageName(type), model);
  }

  static Finding misplacedFingerprint(Location location) {
    return Code.MEMO_DEFINITION
        .error(location, "@Fingerprint does nothing here")
        .because("it counts only on a parameter of a @Memoized method")
        .fix("remove it, or put @Memoized on the interface's method");
  }

  /** A fault of the whole interface is reported once, at its first memoized method. */
  private static Optional<Finding> ofInterface(
      ExecutableElement first, Model model, Methods methods) {
    TypeElement type = Methods.owner(first);
    String name = Describe.type(type);
    if (!isAccessible(type, model)) {
      return refuse(
          first,
          "a memoizer is a class of its own, which cannot see a private or local interface",
          "declare " + name + " at the top level, or as a member that is not private");
    }
    if (type.getModifiers().contains(Modifier.SEALED)) {
      return refuse(
          first,
          name + " is sealed, so a memoizer cannot implement it",
          "remove sealed, or move the method to an interface that is not");
    }
    Forwarding forwarding = new Forwarding(type, methods, model);
    for (Forwarding.Member member : forwarding.members()) {
      Optional<String> hidden = forwarding.hiddenTypeIn(member.method()).map(Describe::type);
      if (hidden.isPresent()) {
        return refuse(
            first,
            "the memoizer cannot see " + hidden.get() + " in " + Describe.method(member.method()),
            "make that type visible to the package of " + name);
      }
    }
    return Optional.empty();
  }

  private static Optional<Finding> ofSize(ExecutableElement method) {
    int size = MemoAnnotations.maximumSize(method);
    return Annotations.find(method, MemoAnnotations.MEMOIZED)
        .filter(memoized -> size < 1)
        .map(
            memoized ->
                Code.MEMO_DEFINITION
                    .error(Location.of(method, memoized), "maximumSize is " + size)
                    .because("a cache needs room for at least one result")
                    .fix("give a size of 1 or more, or remove @Memoized"));
  }

  private static Optional<Finding> ofFingerprint(
      VariableElement parameter, ExecutableElement method, Methods methods) {
    TypeElement owner = Methods.owner(method);
    if (methods.family(method, owner).stream().noneMatch(MemoAnnotations::isMemoized)) {
      // The annotation may be on a supertype that did not resolve.
      return Hierarchy.isResolved(owner)
          ? Optional.of(misplacedFingerprint(Location.of(parameter)))
          : Optional.empty();
    }
    TypeMirror type = parameter.asType();
    if (MemoAnnotations.canFingerprint(type) || type.getKind() == TypeKind.ERROR) {
      return Optional.empty();
    }
    return Optional.of(
        Code.MEMO_DEFINITION
            .error(Location.of(parameter), Describe.type(type) + " has no fingerprint")
            .because("only a String and a one-dimensional array of primitives have one")
            .fix(
                "pass one of those, or remove @Fingerprint and use a type that compares by value"));
  }

  private static Optional<Finding> refuse(ExecutableElement method, String reason, String fix) {
    return Optional.of(
        Code.MEMO_DEFINITION
            .error(Location.of(method), Describe.method(method) + " cannot be memoized")
            .because(reason)
            .fix(fix));
  }
}

package dev.precept.processor.generate;

import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.TypeParts;
import dev.precept.processor.model.Visibility;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;

/** The methods of a type that a generated class in its package can forward to. */
public final class Forwarding {
  /**
   * One method to forward.
   *
   * @param thrown what a call may throw, which is less than the method says if it is inherited
   *     twice
   */
  public record Member(ExecutableElement method, List<TypeMirror> thrown) {}

  private final TypeElement type;
  private final Methods methods;
  private final Model model;
  private final Types types;

  public Forwarding(TypeElement type, Methods methods, Model model) {
    this.type = type;
    this.methods = methods;
    this.model = model;
    this.types = model.types();
  }

  /** Each instance method that the type declares or inherits, once, and sorted. */
  public List<Member> members() {
    List<Member> members = new ArrayList<>();
    for (List<ExecutableElement> family : methods.families(type)) {
      List<ExecutableElement> nearest = methods.nearest(family);
      ExecutableElement method = methods.mostSpecific(nearest, type);
      if (Visibility.isOpen(method, model.packageName(type), model)) {
        members.add(new Member(method, thrownByAll(method, nearest)));
      }
    }
    members.sort(
        Comparator.comparing((Member member) -> member.method().getSimpleName().toString())
            .thenComparingInt(member -> member.method().getParameters().size())
            .thenComparing(member -> parameterNames(member.method())));
    return members;
  }

  /** A type in the method's signature that the generated class could not name. */
  public Optional<TypeMirror> hiddenTypeIn(ExecutableElement method) {
    ExecutableType signature = methods.signature(method, type);
    List<TypeMirror> parts = new ArrayList<>(TypeParts.ofBounds(method));
    parts.addAll(TypeParts.of(signature.getReturnType()));
    signature.getParameterTypes().forEach(parameter -> parts.addAll(TypeParts.of(parameter)));
    signature.getThrownTypes().forEach(thrown -> parts.addAll(TypeParts.of(thrown)));
    return parts.stream()
        .filter(part -> part.getKind() == TypeKind.DECLARED)
        .filter(
            part ->
                !Visibility.isReachable(Hierarchy.element(part), model.packageName(type), model))
        .findFirst();
  }

  private List<TypeMirror> thrownByAll(ExecutableElement method, List<ExecutableElement> nearest) {
    if (nearest.size() == 1
        || Methods.isImplementation(method)
        || !method.getTypeParameters().isEmpty()) {
      return List.copyOf(method.getThrownTypes());
    }
    List<TypeMirror> thrown = new ArrayList<>();
    for (ExecutableElement declaration : nearest) {
      for (TypeMirror candidate : methods.signature(declaration, type).getThrownTypes()) {
        if (nearest.stream()
                .allMatch(m -> covers(methods.signature(m, type).getThrownTypes(), candidate))
            && !covers(thrown, candidate)) {
          thrown.add(candidate);
        }
      }
    }
    return thrown;
  }

  private boolean covers(List<? extends TypeMirror> clause, TypeMirror exception) {
    return clause.stream().anyMatch(declared -> types.isSubtype(exception, declared));
  }

  /** Orders overloads the same way in every compiler. */
  private String parameterNames(ExecutableElement method) {
    StringBuilder names = new StringBuilder();
    for (TypeMirror parameter : methods.signature(method, type).getParameterTypes()) {
      TypeMirror erased = types.erasure(parameter);
      names.append(Describe.type(erased)).append(' ');
      TypeParts.of(erased).stream()
          .filter(part -> part.getKind() == TypeKind.DECLARED)
          .forEach(part -> names.append(Hierarchy.element(part).getQualifiedName()).append(' '));
    }
    return names.toString();
  }
}

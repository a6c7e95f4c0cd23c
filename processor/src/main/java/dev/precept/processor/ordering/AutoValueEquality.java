package dev.precept.processor.ordering;

import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import dev.precept.processor.model.Model;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;

/** What the {@code equals} that AutoValue writes for an abstract class compares. */
final class AutoValueEquality {
  private static final String AUTO_VALUE = "com.google.auto.value.AutoValue";

  private AutoValueEquality() {}

  /** The names of the accessors that it surely compares, sorted. Empty for any other type. */
  static List<String> comparedBy(TypeElement type, Model model) {
    if (!Annotations.has(type, AUTO_VALUE) || ValueEquality.declarerOfEquals(type).isPresent()) {
      return List.of();
    }
    Methods methods = new Methods(model);
    return methods.families(type).stream()
        .map(methods::nearest)
        .filter(nearest -> nearest.stream().noneMatch(Methods::isImplementation))
        .map(nearest -> methods.mostSpecific(nearest, type))
        .filter(method -> isPlainProperty(method, type))
        .map(method -> method.getSimpleName().toString())
        .sorted()
        .toList();
  }

  /** An extension may take over an interface's method, or exempt a property that is annotated. */
  private static boolean isPlainProperty(ExecutableElement method, TypeElement type) {
    return Methods.owner(method).getKind().isClass()
        && !Methods.isObjectMethod(method)
        && method.getParameters().isEmpty()
        && method.getReturnType().getKind() != TypeKind.VOID
        && !returnsBuilder(method, type)
        && method.getAnnotationMirrors().stream()
            .map(annotation -> Annotations.typeOf(annotation).getSimpleName().toString())
            .allMatch(name -> name.equals("Nullable") || name.equals("Override"));
  }

  private static boolean returnsBuilder(ExecutableElement method, TypeElement type) {
    return method.getReturnType().getKind() == TypeKind.DECLARED
        && type.getEnclosedElements().stream()
            .filter(member -> Annotations.has(member, AUTO_VALUE + ".Builder"))
            .flatMap(builder -> Hierarchy.of((TypeElement) builder).stream())
            .anyMatch(Hierarchy.element(method.getReturnType())::equals);
  }
}

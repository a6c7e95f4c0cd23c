package dev.precept.processor.interpreter;

import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** The method that a lambda or method reference implements. */
public record Descriptor(ExecutableElement method, ExecutableType signature) {
  static Optional<Descriptor> of(@Nullable TypeMirror target, CodeRepository source) {
    if (target instanceof IntersectionType intersection) {
      return intersection.getBounds().stream().flatMap(b -> of(b, source).stream()).findFirst();
    }
    if (target == null || target.getKind() != TypeKind.DECLARED) {
      return Optional.empty();
    }
    return source.methods().hierarchy(Hierarchy.element(target)).stream()
        .flatMap(type -> ElementFilter.methodsIn(type.getEnclosedElements()).stream())
        .filter(method -> method.getModifiers().contains(Modifier.ABSTRACT))
        .filter(method -> !Methods.isObjectMethod(method))
        .findFirst()
        .map(method -> new Descriptor(method, (ExecutableType) source.typeOf(method, target)));
  }
}

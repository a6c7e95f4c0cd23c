package dev.precept.processor.generate;

import com.palantir.javapoet.ClassName;
import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Model;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;

/**
 * Adds {@code @NullMarked} or {@code @NullUnmarked} to generated code, so that an unannotated type
 * has the same nullness there as in the source.
 */
final class NullMarking {
  private static final ClassName MARKED = ClassName.get("org.jspecify.annotations", "NullMarked");
  private static final ClassName UNMARKED = MARKED.peerClass("NullUnmarked");

  private NullMarking() {}

  /** The annotation for a top-level class that is generated from {@code source}. */
  static Optional<ClassName> ofClass(TypeElement source, Model model) {
    boolean marked = isMarked(source);
    return marked == isMarked(model.elements().getPackageOf(source))
        ? Optional.empty()
        : ifAvailable(marked ? MARKED : UNMARKED, source, model);
  }

  /** The annotation for a copy of the method in a class that is generated from {@code source}. */
  static Optional<ClassName> ofMethod(ExecutableElement method, TypeElement source, Model model) {
    if (isMarked(source)) {
      return !isMarked(method) && passesReferences(method)
          ? ifAvailable(UNMARKED, source, model)
          : Optional.empty();
    }
    // A library's marking is not brought into code that does not use JSpecify.
    return Annotations.has(method, MARKED.canonicalName())
        ? ifAvailable(MARKED, source, model)
        : Optional.empty();
  }

  private static boolean isMarked(Element element) {
    for (Element scope = element; scope != null; scope = scope.getEnclosingElement()) {
      boolean marked = Annotations.has(scope, MARKED.canonicalName());
      if (marked != Annotations.has(scope, UNMARKED.canonicalName())) {
        return marked;
      }
    }
    return false;
  }

  private static boolean passesReferences(ExecutableElement method) {
    return Stream.concat(
            Stream.of(method.getReturnType()), method.getParameters().stream().map(Element::asType))
        .anyMatch(type -> !type.getKind().isPrimitive() && type.getKind() != TypeKind.VOID);
  }

  private static Optional<ClassName> ifAvailable(ClassName mark, TypeElement source, Model model) {
    return model.typeNamed(mark.canonicalName(), source).map(unused -> mark);
  }
}

package dev.precept.processor.memo;

import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Hierarchy;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Reads {@code @Memoized} and {@code @Fingerprint}. */
final class MemoAnnotations {
  static final String MEMOIZED = "dev.precept.Memoized";
  static final String FINGERPRINT = "dev.precept.Fingerprint";
  private static final int DEFAULT_SIZE = 1000;

  private MemoAnnotations() {}

  static boolean isMemoized(ExecutableElement method) {
    return Annotations.has(method, MEMOIZED);
  }

  /** The methods that the type itself marks, in source order. */
  static List<ExecutableElement> memoizedIn(TypeElement type) {
    return ElementFilter.methodsIn(type.getEnclosedElements()).stream()
        .filter(MemoAnnotations::isMemoized)
        .toList();
  }

  static int maximumSize(ExecutableElement method) {
    return Annotations.find(method, MEMOIZED).stream()
        .flatMap(memoized -> Annotations.values(memoized, "maximumSize", Integer.class).stream())
        .findFirst()
        .orElse(DEFAULT_SIZE);
  }

  static boolean hasFingerprint(VariableElement parameter) {
    return Annotations.has(parameter, FINGERPRINT);
  }

  static boolean canFingerprint(TypeMirror type) {
    return switch (type.getKind()) {
      case ARRAY -> ((ArrayType) type).getComponentType().getKind().isPrimitive();
      case DECLARED -> Hierarchy.element(type).getQualifiedName().contentEquals("java.lang.String");
      default -> false;
    };
  }
}

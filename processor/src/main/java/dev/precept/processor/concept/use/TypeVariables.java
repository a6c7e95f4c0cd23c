package dev.precept.processor.concept.use;

import dev.precept.processor.model.Describe;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;

/** Distinguishes declared type variables from captured wildcards. */
final class TypeVariables {
  private TypeVariables() {}

  static boolean isCapture(TypeMirror type) {
    return type.getKind() == TypeKind.TYPEVAR && Describe.isCapture((TypeVariable) type);
  }

  static boolean isDeclaredVariable(TypeMirror type) {
    return type.getKind() == TypeKind.TYPEVAR && !isCapture(type);
  }
}

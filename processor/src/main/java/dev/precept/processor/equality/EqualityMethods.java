package dev.precept.processor.equality;

import dev.precept.processor.interpreter.code.LinkedClass;
import dev.precept.processor.interpreter.code.MethodDef;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A class with the {@code equals} and {@code hashCode} that its objects run. */
record EqualityMethods(LinkedClass type, MethodDef equalsMethod, MethodDef hashMethod) {
  static final String EQUALS = "(Ljava/lang/Object;)Z";

  /** Empty if the class compares by identity, or leaves {@code equals} to its subclasses. */
  static Optional<EqualityMethods> of(LinkedClass type) {
    MethodDef equals = type.method("equals", EQUALS);
    MethodDef hashCode = type.method("hashCode", "()I");
    return equals == null
            || hashCode == null
            || isObjects(equals)
            || equals.isAbstract()
            || type.definition().isInterface()
            || type.isSubtypeOf("java/lang/Enum")
        ? Optional.empty()
        : Optional.of(new EqualityMethods(type, equals, hashCode));
  }

  static boolean isObjects(MethodDef method) {
    return method.owner().superName() == null;
  }

  boolean inheritsIdentityHash() {
    return isObjects(hashMethod);
  }

  /** The superclasses that have objects of their own, and that compare them by value. */
  List<LinkedClass> concreteSuperclasses() {
    List<LinkedClass> concrete = new ArrayList<>();
    for (LinkedClass above = type.superclass(); above != null; above = above.superclass()) {
      if (!above.definition().isAbstract() && of(above).isPresent()) {
        concrete.add(above);
      }
    }
    return concrete;
  }
}

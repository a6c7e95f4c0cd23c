package dev.precept.processor.interpreter;

import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** Stands in for the Commons Lang class of the same name. */
final class CompareToBuilder {
  private static final Set<String> NAMES =
      Set.of(
          "org.apache.commons.lang.builder.CompareToBuilder",
          "org.apache.commons.lang3.builder.CompareToBuilder");

  private int soFar;

  static boolean models(TypeElement type) {
    return NAMES.contains(type.getQualifiedName().toString());
  }

  Object call(ExecutableElement method, Object[] arguments, Interpreter interpreter) {
    String name = method.getSimpleName().toString();
    switch (name) {
      case "toComparison", "build" -> {
        return soFar;
      }
      case "appendSuper" -> soFar = soFar != 0 ? soFar : (Integer) arguments[0];
      case "append" -> soFar = soFar != 0 ? soFar : compare(arguments, interpreter);
      default -> throw new UnsupportedCodeException("a call to CompareToBuilder." + name);
    }
    return this;
  }

  private static int compare(Object[] arguments, Interpreter interpreter) {
    Object a = arguments[0];
    Object b = arguments[1];
    interpreter.environment.testedForNull(a);
    if (a == b || a == Values.NULL || b == Values.NULL) {
      return Boolean.compare(a != Values.NULL, b != Values.NULL);
    }
    if (a.getClass().isArray()) {
      throw new UnsupportedCodeException("an array in a CompareToBuilder");
    }
    return arguments.length == 3 && arguments[2] != Values.NULL
        ? Functions.asComparator(arguments[2]).compare(a, b)
        : Values.compare(a, b);
  }
}

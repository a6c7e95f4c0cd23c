package dev.precept.processor.permission.calls;

import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;

/** What the JDK's collections, optionals, streams and function types do with a function. */
final class JdkFunctions {
  private static final Set<String> PACKAGES =
      Set.of(
          "java.util",
          "java.util.concurrent.atomic",
          "java.util.function",
          "java.util.regex",
          "java.util.stream");
  private static final Set<String> OTHER_OWNERS =
      Set.of("java.lang.Iterable", "java.lang.String", "java.util.Map", "java.util.Collection");
  private static final Set<String> CODE_TYPES =
      Set.of(
          "java.lang.Runnable",
          "java.util.Comparator",
          "java.util.Iterator",
          "java.util.Spliterator",
          "java.util.stream.BaseStream",
          "java.util.stream.Collector",
          "java.util.stream.Gatherer");

  private static final Set<String> COPIES_AND_VIEWS = Set.of("clone", "reversed");

  private JdkFunctions() {}

  /**
   * Whether the method keeps the argument nowhere but in a result that {@link #returnsCode}. An
   * element, as in {@code list.add(task)}, is declared as a type variable and so does not count.
   */
  static boolean onlyRuns(ExecutableElement method, VariableElement parameter) {
    return isKnown(method)
        && !method.getSimpleName().contentEquals("onClose")
        && isCodeType(parameter.asType());
  }

  /** Whether the result may run the receiver or an argument later, as a stream does. */
  static boolean returnsCode(ExecutableElement method) {
    return (isKnown(method) && isCodeType(method.getReturnType()))
        || (Hierarchy.isJdk(Methods.owner(method))
            && COPIES_AND_VIEWS.contains(method.getSimpleName().toString()));
  }

  static boolean isKnown(ExecutableElement method) {
    TypeElement owner = Methods.owner(method);
    return method.getKind() == ElementKind.METHOD
        && Hierarchy.isJdk(owner)
        && (PACKAGES.contains(packageOf(owner))
            || Hierarchy.of(owner).stream().anyMatch(type -> isIn(OTHER_OWNERS, type)));
  }

  private static boolean isCodeType(TypeMirror declared) {
    return Hierarchy.upperBounds(declared).stream()
        .flatMap(type -> Hierarchy.of(type).stream())
        .anyMatch(type -> isIn(CODE_TYPES, type) || packageOf(type).equals("java.util.function"));
  }

  private static boolean isIn(Set<String> names, TypeElement type) {
    return names.contains(type.getQualifiedName().toString());
  }

  private static String packageOf(Element element) {
    Element outer = element.getEnclosingElement();
    return outer == null || element.getKind() == ElementKind.PACKAGE
        ? element.toString()
        : packageOf(outer);
  }
}

package dev.precept.processor.interpreter;

import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Nesting;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** The JDK classes whose own code the evaluator runs: those that compute and touch nothing else. */
final class JdkClasses {
  private static final Set<String> CONSTANTS_ONLY = Set.of("java.nio.charset.StandardCharsets");
  private static final Map<TypeKind, Class<?>> PRIMITIVES =
      Map.of(
          TypeKind.BOOLEAN, boolean.class,
          TypeKind.BYTE, byte.class,
          TypeKind.SHORT, short.class,
          TypeKind.CHAR, char.class,
          TypeKind.INT, int.class,
          TypeKind.LONG, long.class,
          TypeKind.FLOAT, float.class,
          TypeKind.DOUBLE, double.class);

  private JdkClasses() {}

  static boolean isRunnable(TypeElement type) {
    return type.getQualifiedName().contentEquals("java.lang.AbstractStringBuilder")
        || load(type)
            .filter(found -> AllowList.hasClass(found.getName().replace('.', '/')))
            .isPresent();
  }

  /** The running JDK's class. A user's class is never loaded. */
  static Optional<Class<?>> load(TypeElement type) {
    if (!Hierarchy.isJdk(type)) {
      return Optional.empty();
    }
    String packageName = "";
    for (Element scope = type; scope != null; scope = scope.getEnclosingElement()) {
      if (scope instanceof PackageElement enclosing) {
        packageName = enclosing.getQualifiedName() + ".";
      }
    }
    String nested = type.getQualifiedName().toString().substring(packageName.length());
    try {
      return Optional.of(Class.forName(packageName + nested.replace('.', '$'), false, null));
    } catch (ClassNotFoundException | LinkageError absent) {
      return Optional.empty();
    }
  }

  /** The class of an erased parameter type. */
  static Optional<Class<?>> load(TypeMirror erased) {
    return switch (erased.getKind()) {
      case ARRAY -> load(((ArrayType) erased).getComponentType()).map(Class::arrayType);
      case DECLARED -> load(Hierarchy.element(erased));
      default -> Optional.ofNullable(PRIMITIVES.get(erased.getKind()));
    };
  }

  /** The component type for an array that holds the evaluator's values of that type. */
  static Class<?> holding(TypeMirror type) {
    if (type instanceof ArrayType array) {
      return holding(array.getComponentType()).arrayType();
    }
    Class<?> primitive = PRIMITIVES.get(type.getKind());
    if (primitive != null) {
      return primitive;
    }
    List<TypeElement> bounds = Hierarchy.upperBounds(type);
    if (bounds.size() != 1) {
      return Object.class;
    }
    TypeElement bound = bounds.get(0);
    return isRunnable(bound)
        ? load(bound).filter(found -> found != Enum.class).orElse(Comparable.class)
        : bound.getKind().isClass() ? Instance.class : Object.class;
  }

  static Optional<Object> constant(VariableElement field) {
    TypeElement owner = Nesting.nearestType(field);
    if (!isRunnable(owner) && !CONSTANTS_ONLY.contains(owner.getQualifiedName().toString())) {
      return Optional.empty();
    }
    try {
      Class<?> type = load(owner).orElseThrow(ClassNotFoundException::new);
      return Optional.ofNullable(type.getField(field.getSimpleName().toString()).get(null));
    } catch (ReflectiveOperationException absent) {
      return Optional.empty();
    }
  }
}

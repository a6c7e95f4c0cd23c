package dev.precept.processor.interpreter.jdk;

import dev.precept.processor.interpreter.ArrayValue;
import dev.precept.processor.interpreter.ClassObject;
import dev.precept.processor.interpreter.Heap;
import dev.precept.processor.interpreter.Instance;
import dev.precept.processor.interpreter.Interpreter;
import dev.precept.processor.interpreter.NativeMethod;
import dev.precept.processor.interpreter.Values;
import dev.precept.processor.interpreter.code.ClassDef;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.GenericType;
import dev.precept.processor.interpreter.code.LinkedClass;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The methods of {@code Class} that name and relate types. Other reflection is refused. */
final class ClassIntrinsics {
  private ClassIntrinsics() {}

  static @Nullable NativeMethod method(String name) {
    return switch (name) {
      case "hashCode", "equals" -> ObjectIntrinsics.byIdentity(name);
      case "getName" -> (in, a) -> nameOf(type(a)).intern();
      case "getTypeName" -> (in, a) -> typeName(type(a));
      case "getSimpleName" -> (in, a) -> simpleName(in, type(a));
      case "getCanonicalName" -> (in, a) -> Values.fromJdk(canonicalName(in, type(a)));
      case "getPackageName" -> (in, a) -> packageName(type(a));
      case "toString" -> (in, a) -> kind(in, type(a)) + nameOf(type(a));
      case "isArray" -> (in, a) -> Values.of(isArray(type(a)));
      case "isPrimitive" -> (in, a) -> Values.of(Descriptors.isPrimitive(type(a)));
      case "isInterface" -> (in, a) -> Values.of(isInterface(in, type(a)));
      case "isEnum" -> (in, a) -> Values.of(superclass(in, type(a)).equals("java/lang/Enum"));
      case "isRecord" -> (in, a) -> Values.of(superclass(in, type(a)).equals("java/lang/Record"));
      case "isAnonymousClass" -> (in, a) -> Values.of(simpleName(in, type(a)).isEmpty());
      case "getSuperclass" -> (in, a) -> classNamed(in, superclass(in, type(a)));
      case "getInterfaces" -> (in, a) -> interfaces(in, type(a));
      case "getComponentType", "componentType" ->
          (in, a) -> isArray(type(a)) ? in.heap().classObject(type(a).substring(1)) : Values.NULL;
      case "getEnumConstants" -> (in, a) -> enumConstants(in, (ClassObject) a[0]);
      case "isAssignableFrom" -> (in, a) -> Values.of(isAssignable(in, a[1], a[0]));
      case "asSubclass" -> (in, a) -> castIf(in, isAssignable(in, a[0], a[1]), a[0]);
      case "isInstance" ->
          (in, a) -> Values.of(a[1] != Values.NULL && isInstance(in, a[1], type(a)));
      case "cast" ->
          (in, a) -> castIf(in, a[1] == Values.NULL || isInstance(in, a[1], type(a)), a[1]);
      // A user's assertions are on, as the front ends have them.
      case "desiredAssertionStatus" ->
          (in, a) -> Values.of(!Descriptors.isJdk(Descriptors.className(type(a))));
      default -> null;
    };
  }

  /** What {@code Class.getName} gives. */
  static String nameOf(String descriptor) {
    return Descriptors.isPrimitive(descriptor)
        ? Descriptors.keyword(descriptor.charAt(0))
        : Descriptors.className(descriptor).replace('/', '.');
  }

  static Object enumConstants(Interpreter interpreter, ClassObject type) {
    String name = Descriptors.className(type.descriptor());
    return superclass(interpreter, type.descriptor()).equals("java/lang/Enum")
        ? Callbacks.callStatic(interpreter, name, "values", "()[" + type.descriptor())
        : Values.NULL;
  }

  /**
   * For hash tables, which order the keys of a crowded bucket if their class compares to itself.
   */
  static Object comparableClassFor(Interpreter interpreter, Object[] arguments) {
    if (arguments[0] instanceof Instance || arguments[0] instanceof Comparable<?>) {
      String type = Heap.typeOf(arguments[0]);
      LinkedClass linked =
          arguments[0] instanceof Instance key
              ? key.type()
              : interpreter.require(Descriptors.className(type));
      for (GenericType supertype : linked.definition().genericSupertypes()) {
        if (supertype.className().equals("java/lang/Comparable")
            && supertype.argument(0).descriptor().equals(type)) {
          return interpreter.heap().classObject(type);
        }
      }
    }
    return Values.NULL;
  }

  private static String type(Object[] arguments) {
    return ((ClassObject) arguments[0]).descriptor();
  }

  private static boolean isArray(String type) {
    return type.charAt(0) == '[';
  }

  private static boolean isClass(String type) {
    return type.charAt(0) == 'L';
  }

  private static ClassDef definition(Interpreter interpreter, String type) {
    return interpreter.require(Descriptors.className(type)).definition();
  }

  private static boolean isInterface(Interpreter interpreter, String type) {
    return isClass(type) && definition(interpreter, type).isInterface();
  }

  private static String kind(Interpreter interpreter, String type) {
    return Descriptors.isPrimitive(type)
        ? ""
        : isInterface(interpreter, type) ? "interface " : "class ";
  }

  private static String typeName(String type) {
    return isArray(type) ? typeName(type.substring(1)) + "[]" : nameOf(type);
  }

  private static String simpleName(Interpreter interpreter, String type) {
    if (isArray(type)) {
      return simpleName(interpreter, type.substring(1)) + "[]";
    }
    return isClass(type) ? definition(interpreter, type).nesting().simpleName() : nameOf(type);
  }

  private static @Nullable String canonicalName(Interpreter interpreter, String type) {
    if (isArray(type)) {
      String component = canonicalName(interpreter, type.substring(1));
      return component == null ? null : component + "[]";
    } else if (!isClass(type)) {
      return nameOf(type);
    }
    ClassDef.Nesting nesting = definition(interpreter, type).nesting();
    if (nesting.isLocal() || nesting.outer() == null) {
      return nesting.isLocal() ? null : nameOf(type);
    }
    // A damaged class file may claim to be inside itself.
    interpreter.budget().spend(100);
    String outer = canonicalName(interpreter, Descriptors.ofClass(nesting.outer()));
    return outer == null ? null : outer + "." + nesting.simpleName();
  }

  private static String packageName(String type) {
    String element = type.substring(type.lastIndexOf('[') + 1);
    String name = nameOf(element);
    return isClass(element) ? name.substring(0, Math.max(0, name.lastIndexOf('.'))) : "java.lang";
  }

  /** An internal name, which is empty if there is no superclass. */
  private static String superclass(Interpreter interpreter, String type) {
    if (!isClass(type) || isInterface(interpreter, type)) {
      return isArray(type) ? "java/lang/Object" : "";
    }
    return Objects.requireNonNullElse(definition(interpreter, type).superName(), "");
  }

  private static Object classNamed(Interpreter interpreter, String name) {
    return name.isEmpty() ? Values.NULL : interpreter.heap().classObject(Descriptors.ofClass(name));
  }

  private static ArrayValue interfaces(Interpreter interpreter, String type) {
    List<String> names =
        isArray(type) ? List.of("java/lang/Cloneable", "java/io/Serializable") : List.of();
    names = isClass(type) ? definition(interpreter, type).interfaces() : names;
    ArrayValue array = interpreter.heap().newArray("[Ljava/lang/Class;", names.size());
    for (int i = 0; i < names.size(); i++) {
      array.elements()[i] = classNamed(interpreter, names.get(i));
    }
    return array;
  }

  private static boolean isAssignable(Interpreter interpreter, Object from, Object to) {
    return interpreter
        .repository()
        .isAssignable(
            ((ClassObject) Conversions.nonNull(interpreter, from)).descriptor(),
            ((ClassObject) Conversions.nonNull(interpreter, to)).descriptor());
  }

  private static boolean isInstance(Interpreter interpreter, Object value, String type) {
    boolean passes = !Descriptors.isPrimitive(type) && interpreter.heap().isInstance(value, type);
    if (!passes) {
      interpreter.environment().lackedType(value, type);
    }
    return passes;
  }

  private static Object castIf(Interpreter interpreter, boolean fits, Object value) {
    if (!fits) {
      throw interpreter.exception("java/lang/ClassCastException");
    }
    return value;
  }
}

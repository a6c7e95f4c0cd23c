package dev.precept.processor.interpreter.code;

import java.util.ArrayList;
import java.util.List;

/** Takes apart the JVM's descriptors, such as {@code (ILjava/lang/String;)V} (JVMS 4.3). */
public final class Descriptors {
  public static final String OBJECT = "Ljava/lang/Object;";
  public static final String STRING = "Ljava/lang/String;";

  private static final String PRIMITIVES = "ZBSCIJFD";
  private static final List<String> BOXES =
      List.of("Boolean", "Byte", "Short", "Character", "Integer", "Long", "Float", "Double");
  private static final List<String> KEYWORDS =
      List.of("boolean", "byte", "short", "char", "int", "long", "float", "double");

  private Descriptors() {}

  public static List<String> parameters(String method) {
    List<String> parameters = new ArrayList<>();
    for (int at = 1; method.charAt(at) != ')'; ) {
      int start = at;
      while (method.charAt(at) == '[') {
        at++;
      }
      at = method.charAt(at) == 'L' ? method.indexOf(';', at) + 1 : at + 1;
      parameters.add(method.substring(start, at));
    }
    return parameters;
  }

  public static String result(String method) {
    return method.substring(method.indexOf(')') + 1);
  }

  public static boolean isPrimitive(String descriptor) {
    return descriptor.length() == 1;
  }

  /** Takes an internal name, which for an array is its descriptor already. */
  public static String ofClass(String name) {
    return name.charAt(0) == '[' ? name : "L" + name + ";";
  }

  /** The internal name, such as {@code java/util/Map$Entry}. An array's is its descriptor. */
  public static String className(String descriptor) {
    return descriptor.charAt(0) == 'L'
        ? descriptor.substring(1, descriptor.length() - 1)
        : descriptor;
  }

  /** The internal name of a primitive's box. */
  public static String box(char primitive) {
    return "java/lang/" + BOXES.get(PRIMITIVES.indexOf(primitive));
  }

  public static String keyword(char primitive) {
    return primitive == 'V' ? "void" : KEYWORDS.get(PRIMITIVES.indexOf(primitive));
  }

  /** The primitive that the type is or unboxes to, or else {@code 'L'}. */
  public static char unboxed(String descriptor) {
    if (isPrimitive(descriptor)) {
      return descriptor.charAt(0);
    }
    int index =
        descriptor.startsWith("Ljava/lang/")
            ? BOXES.indexOf(descriptor.substring(11, descriptor.length() - 1))
            : -1;
    return index < 0 ? 'L' : PRIMITIVES.charAt(index);
  }

  /** The name without its package, as a message shows it: {@code Map.Entry} or {@code int[]}. */
  public static String display(String descriptor) {
    if (descriptor.charAt(0) == '[') {
      return display(descriptor.substring(1)) + "[]";
    }
    String name = className(descriptor);
    return isPrimitive(descriptor)
        ? keyword(descriptor.charAt(0))
        : name.substring(name.lastIndexOf('/') + 1).replace('$', '.');
  }

  /** Whether the class is the JDK's own, going by its internal name. */
  public static boolean isJdk(String name) {
    return name.startsWith("java/") || name.startsWith("jdk/") || name.startsWith("sun/");
  }
}

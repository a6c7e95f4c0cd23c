package dev.precept.processor.search.input;

import dev.precept.processor.interpreter.ArrayValue;
import dev.precept.processor.interpreter.Interpreter;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.GenericType;
import dev.precept.processor.interpreter.code.MethodRef;
import dev.precept.processor.search.domain.Domain;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Builds arrays and the JDK's containers, with contents that are inputs. */
final class Containers {
  private static final String ADD = "(Ljava/lang/Object;)Z";
  private static final String PUT = "(Ljava/lang/Object;Ljava/lang/Object;)Ljava/lang/Object;";
  private static final Domain PRESENT_OR_EMPTY = new Domain.Choices(List.of(1, 0));

  private final ValueGenerator generator;
  private final Interpreter interpreter;

  Containers(ValueGenerator generator, Interpreter interpreter) {
    this.generator = generator;
    this.interpreter = interpreter;
  }

  /** The class that stands for a container's type, or null if the type is no container. */
  static @Nullable String implementationOf(GenericType type) {
    String name = type.className();
    return switch (name) {
      case "java/lang/Iterable", "java/util/Collection", "java/util/List" -> "java/util/ArrayList";
      case "java/util/Set" -> "java/util/LinkedHashSet";
      case "java/util/SortedSet", "java/util/NavigableSet" -> "java/util/TreeSet";
      case "java/util/Queue", "java/util/Deque" -> "java/util/LinkedList";
      case "java/util/Map" -> "java/util/LinkedHashMap";
      case "java/util/SortedMap", "java/util/NavigableMap" -> "java/util/TreeMap";
      case "java/util/concurrent/ConcurrentMap" -> "java/util/concurrent/ConcurrentHashMap";
      case "java/util/Map$Entry" -> "java/util/AbstractMap$SimpleEntry";
      case "java/util/ArrayList",
          "java/util/LinkedList",
          "java/util/ArrayDeque",
          "java/util/Vector",
          "java/util/HashSet",
          "java/util/LinkedHashSet",
          "java/util/TreeSet",
          "java/util/HashMap",
          "java/util/LinkedHashMap",
          "java/util/TreeMap",
          "java/util/Hashtable",
          "java/util/concurrent/ConcurrentHashMap",
          "java/util/Optional",
          "java/util/OptionalInt",
          "java/util/OptionalLong",
          "java/util/OptionalDouble" ->
          name;
      default -> type.isArray() ? name : null;
    };
  }

  Object fill(Construction node) {
    String implementation = Objects.requireNonNull(implementationOf(node.type));
    node.kind = Construction.Kind.CONTAINER;
    node.member = implementation;
    if (implementation.startsWith("java/util/Optional")) {
      return optional(node, implementation);
    } else if (implementation.endsWith("Entry")) {
      return interpreter.create(
          implementation,
          "(Ljava/lang/Object;Ljava/lang/Object;)V",
          content(node, node.path.child("key"), 0),
          content(node, node.path.child("value"), 1));
    }
    int length = length(node);
    if (node.type.isArray()) {
      Object[] elements = new Object[length];
      for (int i = 0; i < length; i++) {
        elements[i] = content(node, element(node, i, false), 0);
      }
      return new ArrayValue(implementation, elements);
    }
    Object container = interpreter.create(implementation, "()V");
    boolean isMap = implementation.endsWith("Map") || implementation.endsWith("table");
    for (int i = 0; i < length; i++) {
      Object element = content(node, element(node, i, isMap || implementation.endsWith("Set")), 0);
      if (isMap) {
        interpreter.callVirtual(
            "put",
            PUT,
            container,
            element,
            content(node, node.path.child("value " + i, node.path.isSetting() ? i : 0), 1));
      } else {
        interpreter.callVirtual("add", ADD, container, element);
      }
    }
    return container;
  }

  /** Two lets a loop get past its first turn. A shared table needs an entry for each operand. */
  private int length(Construction node) {
    if (node.nestingOf(node.type.argument(0).descriptor()) > 1
        || node.path.depth >= ValueGenerator.DEEPEST) {
      return 0;
    }
    int usual = node.path.isSetting() && node.path.depth < 4 ? 3 : node.path.depth < 5 ? 2 : 1;
    return (Integer) generator.choose(node, node.path, "length", () -> new Domain.Lengths(usual));
  }

  private static AccessPath element(Construction node, int index, boolean distinct) {
    return node.path.child(
        "element " + index, node.path.variation + (distinct || node.path.isSetting() ? index : 0));
  }

  private Object content(Construction node, AccessPath path, int argument) {
    return generator.make(node.addArgument(path, node.type.argument(argument)));
  }

  private Object optional(Construction node, String name) {
    String self = Descriptors.ofClass(name);
    if (generator
        .choose(node, node.path.child("present", 0), "present", () -> PRESENT_OR_EMPTY)
        .equals(0)) {
      return interpreter.call(new MethodRef(MethodRef.Dispatch.STATIC, name, "empty", "()" + self));
    }
    GenericType content =
        switch (name) {
          case "java/util/OptionalInt" -> GenericType.of("I");
          case "java/util/OptionalLong" -> GenericType.of("J");
          case "java/util/OptionalDouble" -> GenericType.of("D");
          default -> node.type.argument(0);
        };
    String parameter =
        name.equals("java/util/Optional") ? Descriptors.OBJECT : content.descriptor();
    return interpreter.call(
        new MethodRef(MethodRef.Dispatch.STATIC, name, "of", "(" + parameter + ")" + self),
        generator.make(node.addArgument(node.path.child("value"), content)));
  }
}

package dev.precept.processor.search;

import dev.precept.processor.interpreter.ArrayValue;
import dev.precept.processor.interpreter.Instance;
import dev.precept.processor.interpreter.InterpretedException;
import dev.precept.processor.interpreter.Lazy;
import dev.precept.processor.interpreter.Unknown;
import dev.precept.processor.interpreter.UnsupportedCodeException;
import dev.precept.processor.interpreter.Values;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.FieldDef;
import dev.precept.processor.interpreter.code.LinkedClass;
import dev.precept.processor.search.input.Construction;
import dev.precept.processor.search.input.InfeasibleInputException;
import dev.precept.processor.search.input.Literals;
import dev.precept.processor.search.input.SymbolicEnvironment;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes out the parts of a value that the code under test has read. */
public final class Rendering {
  static final String ELIDED = "...";

  private static final int DEEPEST = 6;
  private static final int MOST_LEAVES = 200;

  private final Predicate<FieldDef> fields;
  private final boolean withArguments;
  private final SymbolicEnvironment environment;
  private final Map<String, String> leaves = new LinkedHashMap<>();
  private final int[] work;

  private Rendering(
      Predicate<FieldDef> fields,
      boolean withArguments,
      SymbolicEnvironment environment,
      int[] work) {
    this.fields = fields;
    this.withArguments = withArguments;
    this.environment = environment;
    this.work = work;
  }

  /**
   * Each of the given fields within the value, by its path. A plain value has the empty path.
   *
   * @param withArguments whether to add the fields that keep an argument, since what was read may
   *     be derived from those
   */
  static Map<String, String> leaves(
      Construction made,
      Set<FieldDef> fields,
      boolean withArguments,
      SymbolicEnvironment environment) {
    Rendering rendering = new Rendering(fields::contains, withArguments, environment, new int[1]);
    rendering.collect("", made.value(), made.type().descriptor(), 0);
    return rendering.leaves;
  }

  /** A value with all its fields. */
  public static String of(Object value, String descriptor, SymbolicEnvironment environment) {
    return new Rendering(field -> true, false, environment, new int[1]).whole(value, descriptor, 0);
  }

  /** {@code {city: "a", zip: 1}}, or just the value if it has no parts. */
  public static String of(Map<String, String> leaves) {
    return leaves.containsKey("")
        ? leaves.get("")
        : leaves.entrySet().stream()
            .map(leaf -> leaf.getKey() + ": " + leaf.getValue())
            .collect(Collectors.joining(", ", "{", "}"));
  }

  /**
   * Whether the leaf only says which class an object has, which is worth showing if that varies.
   */
  static boolean namesClass(String path) {
    return path.equals("class") || path.endsWith(".class");
  }

  private void collect(String path, Object held, String descriptor, int depth) {
    Object value = held instanceof Lazy lazy && lazy.peek() != null ? lazy.peek() : held;
    Optional<String> plain = Literals.of(value, descriptor);
    if (plain.isPresent() || depth > DEEPEST || ++work[0] > MOST_LEAVES) {
      leaves.put(path, plain.orElse(ELIDED));
    } else if (value instanceof ArrayValue array) {
      leaves.put(path, elements(array, "[", "]", depth));
    } else if (value instanceof Instance instance) {
      try {
        object(path, instance, depth);
      } catch (UnsupportedCodeException
          | InterpretedException
          | InfeasibleInputException unprintable) {
        leaves.put(path, ELIDED);
      }
    } else if (!(value instanceof Unknown)) {
      leaves.put(path, ELIDED);
    }
  }

  private void object(String path, Instance instance, int depth) {
    String prefix = path.isEmpty() ? "" : path + ".";
    LinkedClass type = instance.type();
    boolean hasCode = !type.definition().isAbstract() && !instance.isOpaque();
    boolean isJdkContainer =
        hasCode
            && (type.definition().isJdk()
                || type.instanceFields().stream()
                    .anyMatch(field -> field.name().equals("modCount")));
    if (type.name().startsWith("java/util/Optional")) {
      FieldDef content = Objects.requireNonNull(type.field("value"));
      FieldDef flag = type.field("isPresent");
      boolean present =
          flag == null ? instance.get(content) != Values.NULL : instance.get(flag).equals(1);
      leaves.put(
          path, present ? whole(instance.get(content), content.descriptor(), depth) : "empty");
    } else if (isJdkContainer && type.isSubtypeOf("java/util/Map$Entry")) {
      collect(
          prefix + "key",
          call(instance, "getKey", Descriptors.OBJECT),
          Descriptors.OBJECT,
          depth + 1);
      collect(
          prefix + "value",
          call(instance, "getValue", Descriptors.OBJECT),
          Descriptors.OBJECT,
          depth + 1);
    } else if (isJdkContainer
        && (type.isSubtypeOf("java/util/Collection") || type.isSubtypeOf("java/util/Map"))) {
      Object collection =
          type.isSubtypeOf("java/util/Map")
              ? call(instance, "entrySet", "Ljava/util/Set;")
              : instance;
      // An operand may be any Object, and two sets are equal where two lists would not be.
      String open = depth == 0 && type.isSubtypeOf("java/util/Set") ? "Set[" : "[";
      leaves.put(
          path,
          elements(
              (ArrayValue) call(collection, "toArray", "[Ljava/lang/Object;"), open, "]", depth));
    } else {
      leaves.put(prefix + "class", type.toString());
      for (FieldDef field : type.instanceFields()) {
        if (fields.test(field) || (withArguments && keepsAnArgument(instance, field))) {
          boolean isHidden = field.name().startsWith("this$") || field.name().startsWith("arg$");
          String name = isHidden ? path : prefix + field.name().replace("val$", "");
          collect(
              isHidden && !(Values.force(instance.get(field)) instanceof Instance)
                  ? prefix + field.name()
                  : name,
              instance.get(field),
              field.descriptor(),
              depth + 1);
        }
      }
      if (instance.origin() instanceof Construction made) {
        made.answers()
            .forEach(
                (name, answer) ->
                    collect(prefix + name, answer.value(), answer.type().descriptor(), depth + 1));
      }
    }
  }

  private static boolean keepsAnArgument(Instance instance, FieldDef field) {
    if (!(instance.origin() instanceof Construction made) || !instance.isAssigned(field)) {
      return false;
    }
    return Stream.concat(Stream.of(made), made.mutations().stream())
        .flatMap(call -> call.arguments().stream())
        .anyMatch(
            argument ->
                argument.kind() != Construction.Kind.UNUSED
                    && argument.value().equals(instance.get(field)));
  }

  private Object call(Object receiver, String name, String result) {
    return Values.known(
        environment.unwatched(
            () -> environment.interpreter().callVirtual(name, "()" + result, receiver)));
  }

  private String elements(ArrayValue array, String open, String close, int depth) {
    StringJoiner elements = new StringJoiner(", ", open, close);
    for (Object element : array.elements()) {
      elements.add(whole(element, array.componentDescriptor(), depth));
    }
    return elements.toString();
  }

  private String whole(Object value, String descriptor, int depth) {
    Rendering inner = new Rendering(fields, withArguments, environment, work);
    inner.collect("", value, descriptor, depth + 1);
    if (inner.leaves.size() > 1) {
      inner.leaves.keySet().removeIf(Rendering::namesClass);
    }
    return of(inner.leaves);
  }
}

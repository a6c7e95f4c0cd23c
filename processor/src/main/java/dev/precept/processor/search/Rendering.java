package dev.precept.processor.search;

import dev.precept.processor.diagnostic.Text;
import dev.precept.processor.interpreter.Instance;
import dev.precept.processor.interpreter.Values;
import dev.precept.processor.model.Describe;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** Writes out the parts of a value that comparisons have read. */
final class Rendering {
  private static final int DEEPEST = 6;

  private final Predicate<Element> fields;
  private final Map<String, String> leaves = new LinkedHashMap<>();

  private Rendering(Predicate<Element> fields) {
    this.fields = fields;
  }

  /** Each of the given fields within the value, by its path. A plain value has the empty path. */
  static Map<String, String> leaves(Object value, Predicate<Element> fields) {
    Rendering rendering = new Rendering(fields);
    rendering.collect("", value, 0);
    return rendering.leaves;
  }

  /** {@code {city: "a", zip: 1}}, or just the value if it has no parts. */
  static String of(Map<String, String> leaves) {
    return leaves.containsKey("")
        ? leaves.get("")
        : leaves.entrySet().stream()
            .map(leaf -> leaf.getKey() + ": " + leaf.getValue())
            .collect(Collectors.joining(", ", "{", "}"));
  }

  /** Empty if the value has parts, or no text that is the same in every run. */
  @SuppressWarnings("JavaUtilDate")
  static Optional<String> ofPlain(Object value) {
    if (value instanceof CharSequence text) {
      return Optional.of(Text.quote(text.toString()));
    } else if (value instanceof Character character) {
      return Optional.of("'" + character + "'");
    } else if (value instanceof Date date) {
      return Optional.of(date.toInstant().toString());
    } else if (value instanceof BigDecimal decimal) {
      return Optional.of(decimal.toPlainString());
    } else if (value instanceof Instance instance) {
      return instance.constant().map(constant -> constant.getSimpleName().toString());
    }
    boolean plain =
        value instanceof Comparable<?> || value instanceof Locale || value instanceof ZoneId;
    return plain ? Optional.of(String.valueOf(Values.toJdk(value))) : Optional.empty();
  }

  private void collect(String path, Object value, int depth) {
    String prefix = path.isEmpty() ? "" : path + ".";
    Optional<String> plain = ofPlain(value);
    if (plain.isPresent() || depth > DEEPEST) {
      leaves.put(path, plain.orElse("..."));
    } else if (value instanceof Instance instance) {
      leaves.put(prefix + "class", Describe.type(instance.element()));
      instance.knownFields().entrySet().stream()
          .filter(field -> fields.test(field.getKey()))
          .forEach(f -> collect(prefix + f.getKey().getSimpleName(), f.getValue(), depth + 1));
      if (instance.origin() instanceof AccessPath origin) {
        origin.members().forEach((name, member) -> collect(prefix + name, member, depth + 1));
      }
    } else if (value instanceof Map.Entry<?, ?> entry) {
      collect(prefix + "key", Values.fromJdk(entry.getKey()), depth + 1);
      collect(prefix + "value", Values.fromJdk(entry.getValue()), depth + 1);
    } else if (value instanceof Optional<?> optional) {
      leaves.put(path, optional.map(content -> whole(content, depth)).orElse("empty"));
    } else if (value instanceof Iterable<?> || value.getClass().isArray()) {
      StringJoiner elements = new StringJoiner(", ", "[", "]");
      Values.iterate(value).forEachRemaining(each -> elements.add(whole(each, depth)));
      leaves.put(path, elements.toString());
    } else {
      leaves.put(path, "...");
    }
  }

  private String whole(@Nullable Object value, int depth) {
    Rendering inner = new Rendering(fields);
    inner.collect("", Values.fromJdk(value), depth + 1);
    inner.leaves.keySet().removeIf(Rendering::namesClass);
    return of(inner.leaves);
  }

  /**
   * Whether the leaf only says which class an object has, which is worth showing if that varies.
   */
  static boolean namesClass(String path) {
    return path.equals("class") || path.endsWith(".class");
  }
}

package dev.precept.processor.search.domain;

import dev.precept.processor.interpreter.Values;
import dev.precept.processor.interpreter.code.Descriptors;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The types whose values are chosen whole. They are real objects of the JDK. */
public final class Scalars {
  private final Map<String, Optional<Domain>> domains = new HashMap<>();

  public Scalars() {}

  /** The values are boxes, also for a primitive. */
  public Optional<Domain> domainOf(String descriptor) {
    Optional<Domain> known = domains.get(descriptor);
    if (known == null) {
      known = Optional.ofNullable(create(descriptor));
      domains.put(descriptor, known);
    }
    return known;
  }

  /** The value as the program gets it: equal to the chosen one, though {@code ==} may differ. */
  @SuppressWarnings("JavaUtilDate")
  public static Object fresh(Object value, String descriptor) {
    if (Descriptors.isPrimitive(descriptor)) {
      return Values.unbox(value);
    } else if (value instanceof String text) {
      return new String(text.toCharArray());
    } else if (value instanceof Date date) {
      return new Date(date.getTime());
    }
    return Values.box(value, Descriptors.unboxed(descriptor));
  }

  private static @Nullable Domain create(String descriptor) {
    char primitive = Descriptors.unboxed(descriptor);
    return switch (primitive) {
      case 'Z' -> choices(false, true);
      case 'C' -> new StringDomain.Characters();
      case 'L' ->
          descriptor.startsWith("Ljava/") ? ofClass(Descriptors.className(descriptor)) : null;
      default -> new NumberDomain(primitive);
    };
  }

  private static @Nullable Domain ofClass(String name) {
    return switch (name) {
      case "java/lang/String", "java/lang/CharSequence" -> new StringDomain();
      case "java/math/BigDecimal" -> new NumberDomain('d');
      case "java/math/BigInteger" -> new NumberDomain('b');
      case "java/util/UUID" -> choices(new UUID(0, 0), new UUID(0, 1), new UUID(1, 0));
      case "java/util/Locale" -> choices(Locale.ENGLISH, Locale.GERMAN, Locale.US, Locale.UK);
      case "java/util/regex/Pattern" ->
          choices(Pattern.compile("a"), Pattern.compile("b"), Pattern.compile("c"));
      case "java/nio/charset/Charset" -> choices(StandardCharsets.UTF_8, StandardCharsets.US_ASCII);
      case "java/math/RoundingMode" -> choices((Object[]) RoundingMode.values());
      case "java/util/concurrent/TimeUnit" -> choices((Object[]) TimeUnit.values());
      default -> TimeDomain.of(name);
    };
  }

  static Domain choices(Object... values) {
    return new Domain.Choices(List.of(values));
  }
}

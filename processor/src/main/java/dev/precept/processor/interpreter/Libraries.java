package dev.precept.processor.interpreter;

import dev.precept.processor.model.Methods;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;

/** Models the few methods of common libraries that constructors and comparators often call. */
public final class Libraries {
  private static final Set<String> VALIDATORS =
      Set.of(
          "com.google.common.base.Preconditions",
          "com.google.common.base.Verify",
          "org.apache.commons.lang3.Validate",
          "org.springframework.util.Assert");

  private static final String CHAIN = "com.google.common.collect.ComparisonChain";

  private Libraries() {}

  /** The result of a static method, if it is one of those that are modelled. */
  static Optional<Object> call(ExecutableElement method, Object[] arguments) {
    if (arguments.length == 0
        || !VALIDATORS.contains(Methods.owner(method).getQualifiedName().toString())) {
      return Optional.empty();
    }
    Object checked = arguments[0];
    return switch (method.getSimpleName().toString()) {
      case "checkNotNull", "verifyNotNull", "notNull" -> require(checked != Values.NULL, checked);
      case "checkArgument", "checkState", "verify", "isTrue", "validState", "state" ->
          require((Boolean) checked, checked);
      case "notBlank", "hasText" ->
          require(checked instanceof String text && !text.isBlank(), checked);
      default -> Optional.empty();
    };
  }

  private static Optional<Object> require(boolean valid, Object result) {
    if (!valid) {
      throw InterpretedException.of(IllegalArgumentException.class);
    }
    return Optional.of(result);
  }

  /** Whether the call only writes to a log or the console, so that it can be left out. */
  static boolean isLogging(ExecutableElement method) {
    String owner = Methods.owner(method).getQualifiedName().toString();
    return method.getReturnType().getKind() == TypeKind.VOID
        && (owner.equals("java.io.PrintStream")
            || owner.endsWith(".Logger")
            || owner.endsWith(".Log"));
  }

  /** Whether the method or constructor belongs to one of the modelled builders of a comparison. */
  public static boolean buildsComparison(ExecutableElement method) {
    return isChain(method) || CompareToBuilder.models(Methods.owner(method));
  }

  /** Guava's chain is held as the result so far, an {@code Integer}. */
  static boolean isChain(ExecutableElement method) {
    return Methods.owner(method).getQualifiedName().contentEquals(CHAIN);
  }

  static Object chain(ExecutableElement method, Object soFar, Object[] arguments) {
    String name = method.getSimpleName().toString();
    if (name.equals("start")) {
      return 0;
    }
    if (name.equals("result") || (Integer) soFar != 0) {
      return soFar;
    }
    int order =
        arguments.length == 3
            ? Functions.asComparator(arguments[2])
                .compare(Values.toJdk(arguments[0]), Values.toJdk(arguments[1]))
            : Values.compare(Values.dereference(arguments[0]), Values.dereference(arguments[1]));
    return name.equals("compareTrueFirst") ? -Integer.signum(order) : Integer.signum(order);
  }
}

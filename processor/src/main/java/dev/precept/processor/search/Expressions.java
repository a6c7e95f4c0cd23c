package dev.precept.processor.search;

import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.FieldDef;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.search.input.Construction;
import dev.precept.processor.search.input.Literals;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Writes how a value was made, much as Java would. */
final class Expressions {
  private Expressions() {}

  static String of(Construction made) {
    StringBuilder text = new StringBuilder(start(made));
    for (Construction step : made.mutations()) {
      text.append(
          step.member() instanceof MethodDef method
              ? "." + method.name() + list("(", step.arguments(), ")")
              : list(
                  " with " + ((FieldDef) Objects.requireNonNull(step.member())).name() + " = ",
                  step.arguments(),
                  ""));
    }
    if (!made.answers().isEmpty()) {
      StringJoiner answers = new StringJoiner(", ", " {", "}");
      made.answers().forEach((call, answer) -> answers.add(call + ": " + of(answer)));
      text.append(answers);
    }
    return text.toString();
  }

  private static String start(Construction made) {
    List<Construction> arguments = made.arguments();
    return switch (made.kind()) {
      case LITERAL -> Literals.of(made.value(), made.type().descriptor()).orElse(Rendering.ELIDED);
      case CONSTANT -> String.valueOf(made.member());
      case CONTAINER -> list("[", arguments, "]");
      case STAND_IN ->
          Descriptors.display(made.type().descriptor())
              + (arguments.isEmpty() ? "" : list("(", arguments, ")"));
      case CALL ->
          made.member() instanceof MethodDef method && !method.isStatic() && !method.isConstructor()
              ? of(arguments.get(0))
                  + "."
                  + method.name()
                  + list("(", arguments.subList(1, arguments.size()), ")")
              : made.member() + list("(", arguments, ")");
      default -> Rendering.ELIDED;
    };
  }

  private static String list(String open, List<Construction> parts, String close) {
    return parts.stream().map(Expressions::of).collect(Collectors.joining(", ", open, close));
  }
}

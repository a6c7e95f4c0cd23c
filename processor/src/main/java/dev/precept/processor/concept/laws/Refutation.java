package dev.precept.processor.concept.laws;

import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.interpreter.AbortException;
import dev.precept.processor.interpreter.Heap;
import dev.precept.processor.interpreter.Instance;
import dev.precept.processor.interpreter.Interpreter;
import dev.precept.processor.interpreter.code.GenericType;
import dev.precept.processor.interpreter.code.MethodRef;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Methods;
import dev.precept.processor.search.Cause;
import dev.precept.processor.search.Counterexample;
import dev.precept.processor.search.Rendering;
import dev.precept.processor.search.Replay;
import dev.precept.processor.search.input.Construction;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import javax.lang.model.element.ExecutableElement;

/**
 * An axiom that is false for some values of a type.
 *
 * @param subject the type, as the subject of a sentence
 */
record Refutation(
    String subject, ExecutableElement axiom, ArgumentTuple tuple, AxiomProperty.Failure failure) {
  private static final int WIDEST_LINE = 90;
  private static final long STEPS_TO_DESCRIBE = 1_000_000;

  /** Whether the model's values are of more than one class. */
  boolean mixesClasses() {
    Object[] arguments = arguments();
    return IntStream.range(0, arguments.length)
            .filter(i -> tuple.parameters().get(i).equals(tuple.model()))
            .mapToObj(i -> Heap.typeOf(arguments[i]))
            .distinct()
            .count()
        > 1;
  }

  Replay replay() {
    Iterator<Construction> varied = failure.example().constructions().get(0).arguments().iterator();
    return new Replay(
        failure.example(),
        MethodRef.to(failure.method()),
        tuple.parameters().stream()
            .<Object>map(type -> ArgumentTuple.isFixed(type) ? type.argument(0) : varied.next())
            .toList());
  }

  Finding at(Location location) {
    Counterexample example = failure.example();
    String concept = Describe.type(Methods.owner(axiom));
    String summary =
        "%s breaks %s's axiom \"%s\"".formatted(subject, concept, axiom.getSimpleName());
    Finding.Draft draft =
        example.needsExtremes()
            ? Code.CONCEPT_LAW.note(location, summary)
            : Code.CONCEPT_LAW.warning(location, summary);
    values().forEach(draft::because);
    sides().forEach(draft::because);
    if (example.cause() == Cause.OVERFLOW) {
      draft.because("its arithmetic overflows for these values");
    }
    example.caveats().forEach(draft::because);
    return draft.fix(
        "correct the operations, refuse such values in the constructor, or do not use the type as "
            + concept);
  }

  private Object[] arguments() {
    Interpreter interpreter = failure.environment().interpreter();
    interpreter.budget().allow(STEPS_TO_DESCRIBE);
    return tuple.argumentsIn(failure.example().constructions().get(0).value(), interpreter);
  }

  private List<String> values() {
    Object[] arguments = arguments();
    List<String> values = new ArrayList<>();
    for (int i = 0; i < arguments.length; i++) {
      GenericType type = tuple.parameters().get(i);
      if (!ArgumentTuple.isFixed(type)) {
        String name = axiom.getParameters().get(i).getSimpleName().toString();
        // A class file need not keep the names of parameters.
        String shown = name.equals("arg" + i) ? String.valueOf((char) ('a' + values.size())) : name;
        values.add(shown + " = " + render(arguments[i], type.descriptor()));
      }
    }
    String oneLine = String.join("   ", values);
    return values.isEmpty() || oneLine.length() > WIDEST_LINE ? values : List.of(oneLine);
  }

  private List<String> sides() {
    Interpreter interpreter = failure.environment().interpreter();
    Sides sides;
    try {
      sides =
          interpreter
              .check(() -> Sides.of(failure.method(), arguments(), interpreter))
              .orElse(null);
    } catch (AbortException tooLongWithTheProbes) {
      return List.of();
    }
    if (sides == null) {
      return List.of();
    }
    String declared =
        sides.left() instanceof Instance && sides.right() instanceof Instance
            ? tuple.model().descriptor()
            : sides.descriptor();
    String left = render(sides.left(), declared);
    String right = render(sides.right(), declared);
    return left.equals(right)
        ? List.of(
            "both sides are " + left + ", but they are two objects, and do not compare as equal")
        : List.of("the left side is " + left + ", and the right side is " + right);
  }

  /** Names the class where it is not the declared one. */
  private String render(Object value, String declared) {
    String text = Rendering.of(value, declared, failure.environment());
    if (!(value instanceof Instance instance) || !text.startsWith("{")) {
      return text;
    }
    String name = instance.type().toString();
    return text.equals("{class: " + name + "}")
        ? name + " {}"
        : Heap.typeOf(value).equals(declared) ? text : name + " " + text;
  }
}

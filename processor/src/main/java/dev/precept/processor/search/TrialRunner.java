package dev.precept.processor.search;

import com.sun.source.util.TreePath;
import dev.precept.processor.interpreter.Event;
import dev.precept.processor.interpreter.InterpretedException;
import dev.precept.processor.interpreter.Interpreter;
import dev.precept.processor.interpreter.UnsupportedCodeException;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds samples and puts the property to them. A run that throws simply has no answer. */
final class TrialRunner {
  /** The result of putting a law to the test with new objects. */
  record Trial(
      Violation violation,
      List<Sample> samples,
      List<Integer> answers,
      Set<Event> events,
      Set<TreePath> entered) {}

  private static final int[][][] PAIRS_BY_ARITY = {
    {}, {{0, 0}}, {{0, 1}, {1, 0}}, {{0, 1}, {1, 2}, {0, 2}}
  };

  final SymbolicEnvironment environment;
  final Interpreter interpreter;
  private final Property property;
  private Property.@Nullable Ask ask;
  private @Nullable String obstacle;
  private int obstacles;

  TrialRunner(SymbolicEnvironment environment, Property property) {
    this.environment = environment;
    this.interpreter = environment.interpreter;
    this.property = property;
  }

  List<Law> laws() {
    return property.laws();
  }

  /** The first thing that a run met and did not understand. */
  Optional<String> obstacle() {
    return Optional.ofNullable(obstacle);
  }

  int obstacles() {
    return obstacles;
  }

  Optional<Sample> build(Map<Input, Object> choices) {
    try {
      return Optional.of(new Sample(choices, environment.operand(choices)));
    } catch (InterpretedException | UnsupportedCodeException refused) {
      return Optional.empty();
    }
  }

  /** Leaves out the objects that the program refuses. */
  List<Sample> buildAll(List<Map<Input, Object>> objects) {
    return objects.stream().flatMap(each -> build(each).stream()).toList();
  }

  int ask(Sample a, Sample b) {
    try {
      if (ask == null) {
        ask = interpreter.run(() -> property.prepare().apply(interpreter));
      }
      Property.Ask prepared = ask;
      return interpreter.run(() -> prepared.of(a.value(), b.value()));
    } catch (InterpretedException thrown) {
      return Property.NO_ANSWER;
    } catch (UnsupportedCodeException failure) {
      obstacles++;
      obstacle = obstacle == null ? failure.getMessage() : obstacle;
      return Property.NO_ANSWER;
    }
  }

  /** Builds the objects afresh and runs only the comparisons that the law needs. */
  Optional<Trial> tryOut(Law law, List<Map<Input, Object>> objects) {
    List<Sample> samples = buildAll(objects);
    if (samples.size() < objects.size()) {
      return Optional.empty();
    }
    int[] answers = new int[3];
    Set<Event> events = EnumSet.noneOf(Event.class);
    Set<TreePath> entered = new LinkedHashSet<>();
    int[][] pairs = PAIRS_BY_ARITY[law.arity];
    for (int i = 0; i < pairs.length; i++) {
      answers[i] = ask(samples.get(pairs[i][0]), samples.get(pairs[i][1]));
      if (answers[i] == Property.NO_ANSWER) {
        return Optional.empty();
      }
      events.addAll(interpreter.events());
      entered.addAll(interpreter.entered());
    }
    boolean twins = objects.size() > 1 && objects.get(0).equals(objects.get(1));
    if (!law.isBrokenBy(answers[0], answers[1], answers[2], twins)) {
      return Optional.empty();
    }
    Cause cause = samples.stream().map(Sample::cause).reduce(Cause.of(events), Cause::or);
    List<Integer> given = Arrays.stream(answers).boxed().toList();
    return Optional.of(
        new Trial(new Violation(law, cause, objects), samples, given, events, entered));
  }
}

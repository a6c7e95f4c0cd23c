package dev.precept.processor.search;

import com.sun.source.util.TreePath;
import dev.precept.processor.interpreter.Event;
import dev.precept.processor.interpreter.Machine;
import dev.precept.processor.interpreter.NotUnderstood;
import dev.precept.processor.interpreter.Thrown;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds specimens and puts the question to them. A run that throws simply has no answer. */
final class Bench {
  /** The result of putting a law to the test with new objects. */
  record Trial(
      Breach breach,
      List<Specimen> specimens,
      List<Integer> answers,
      Set<Event> events,
      Set<TreePath> entered) {}

  private static final int[][][] PAIRS_BY_ARITY = {
    {}, {{0, 0}}, {{0, 1}, {1, 0}}, {{0, 1}, {1, 2}, {0, 2}}
  };

  final Stage stage;
  final Machine machine;
  private final Question question;
  private Question.@Nullable Ask ask;
  private @Nullable String obstacle;
  private int obstacles;

  Bench(Stage stage, Question question) {
    this.stage = stage;
    this.machine = stage.machine;
    this.question = question;
  }

  List<Law> laws() {
    return question.laws();
  }

  /** The first thing that a run met and did not understand. */
  Optional<String> obstacle() {
    return Optional.ofNullable(obstacle);
  }

  int obstacles() {
    return obstacles;
  }

  Optional<Specimen> build(Map<Input, Object> choices) {
    try {
      return Optional.of(new Specimen(choices, stage.operand(choices)));
    } catch (Thrown | NotUnderstood refused) {
      return Optional.empty();
    }
  }

  /** Leaves out the objects that the program refuses. */
  List<Specimen> buildAll(List<Map<Input, Object>> objects) {
    return objects.stream().flatMap(each -> build(each).stream()).toList();
  }

  int ask(Specimen a, Specimen b) {
    try {
      if (ask == null) {
        ask = machine.run(() -> question.prepare().apply(machine));
      }
      Question.Ask prepared = ask;
      return machine.run(() -> prepared.of(a.value(), b.value()));
    } catch (Thrown thrown) {
      return Question.NO_ANSWER;
    } catch (NotUnderstood failure) {
      obstacles++;
      obstacle = obstacle == null ? failure.getMessage() : obstacle;
      return Question.NO_ANSWER;
    }
  }

  /** Builds the objects afresh and runs only the comparisons that the law needs. */
  Optional<Trial> tryOut(Law law, List<Map<Input, Object>> objects) {
    List<Specimen> specimens = buildAll(objects);
    if (specimens.size() < objects.size()) {
      return Optional.empty();
    }
    int[] answers = new int[3];
    Set<Event> events = EnumSet.noneOf(Event.class);
    Set<TreePath> entered = new LinkedHashSet<>();
    int[][] pairs = PAIRS_BY_ARITY[law.arity];
    for (int i = 0; i < pairs.length; i++) {
      answers[i] = ask(specimens.get(pairs[i][0]), specimens.get(pairs[i][1]));
      if (answers[i] == Question.NO_ANSWER) {
        return Optional.empty();
      }
      events.addAll(machine.events());
      entered.addAll(machine.entered());
    }
    boolean twins = objects.size() > 1 && objects.get(0).equals(objects.get(1));
    if (!law.isBrokenBy(answers[0], answers[1], answers[2], twins)) {
      return Optional.empty();
    }
    Cause cause = specimens.stream().map(Specimen::cause).reduce(Cause.of(events), Cause::or);
    List<Integer> given = Arrays.stream(answers).boxed().toList();
    return Optional.of(
        new Trial(new Breach(law, cause, objects), specimens, given, events, entered));
  }
}

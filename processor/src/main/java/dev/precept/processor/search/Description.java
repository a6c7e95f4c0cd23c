package dev.precept.processor.search;

import dev.precept.processor.interpreter.Values;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;

/** Picks the fields that a reader needs in order to reproduce a violation. */
final class Description {
  private static final int MOST_UNVARIED_FIELDS = 3;

  private final TrialRunner runner;
  private final Violation violation;
  private final Set<Element> read;
  private final Set<String> argumentNames;

  private Description(TrialRunner runner, Violation violation) {
    this.runner = runner;
    this.violation = violation;
    this.read = Set.copyOf(runner.environment.fieldsRead);
    this.argumentNames =
        runner.environment.inputs.ofOperands().stream()
            .map(input -> input.path.substring(input.path.lastIndexOf('.') + 1))
            .collect(Collectors.toSet());
  }

  /** The environment must hold only what this trial has read. */
  static Counterexample of(TrialRunner.Trial trial, TrialRunner runner) {
    return new Description(runner, trial.violation()).describe(trial);
  }

  private Counterexample describe(TrialRunner.Trial trial) {
    boolean assumed =
        violation.varying().stream().anyMatch(runner.environment.inputsRead::contains);
    List<Map<String, String>> objects = trial.samples().stream().map(this::leaves).toList();
    Set<String> compared = new LinkedHashSet<>();
    for (Sample sample : trial.samples()) {
      compared.addAll(Rendering.leaves(sample.value(), read::contains).keySet());
    }
    compared.removeIf(Rendering::namesClass);

    Set<String> shown = differing(objects);
    shown.addAll(decisive(objects.get(0)));
    if (shown.isEmpty()) {
      compared.stream().limit(MOST_UNVARIED_FIELDS).forEach(shown::add);
    }
    // Where a sibling is null, the fields of the object in its place show the difference.
    shown.addAll(compared.stream().filter(path -> isWithin(path, shown)).toList());
    objects.forEach(object -> object.keySet().retainAll(shown));
    compared.removeAll(shown);
    return new Counterexample(
        violation.law(),
        violation.cause(),
        objects,
        objects.size() > 1 ? List.copyOf(compared) : List.of(),
        runner.environment.inputs.unusualSurroundings(),
        trial.answers(),
        trial.events(),
        trial.entered(),
        assumed);
  }

  /** A field that was not read may be what a field that was read is derived from. */
  private Map<String, String> leaves(Sample sample) {
    return Rendering.leaves(
        sample.value(),
        field -> read.contains(field) || argumentNames.contains(field.getSimpleName().toString()));
  }

  private Set<String> differing(List<Map<String, String>> objects) {
    Map<String, Set<String>> texts = new HashMap<>();
    for (Map<String, String> object : objects) {
      object.forEach((path, text) -> texts.computeIfAbsent(path, key -> new HashSet<>()).add(text));
    }
    boolean choseNull =
        violation.objects().stream().anyMatch(object -> object.containsValue(Values.NULL));
    texts.values().removeIf(seen -> seen.size() == 1 && !(choseNull && seen.contains("null")));
    return new HashSet<>(texts.keySet());
  }

  private static boolean isWithin(String path, Set<String> parents) {
    return parents.stream().anyMatch(parent -> parent.isEmpty() || path.startsWith(parent + "."));
  }

  /** The fields that are the same in all the objects, but whose value the violation depends on. */
  private Set<String> decisive(Map<String, String> leaves) {
    Set<String> decisive = new HashSet<>();
    Set<Input> varying = violation.varying();
    for (Input input : runner.environment.inputs.ofOperands()) {
      if (!varying.contains(input)) {
        Map<String, String> lawful = withoutBreach(input).map(this::leaves).orElse(leaves);
        leaves.keySet().stream()
            .filter(path -> lawful.containsKey(path) && !lawful.get(path).equals(leaves.get(path)))
            .forEach(decisive::add);
      }
    }
    return decisive;
  }

  /**
   * The first object, with a value for the input that mends the violation if all the objects get
   * it.
   */
  private Optional<Sample> withoutBreach(Input input) {
    Object current = Sample.choice(violation.objects().get(0), input);
    for (Object value : input.domain.simplest()) {
      List<Map<Input, Object>> changed = violation.withAll(input, value);
      if (value.equals(current) || runner.tryOut(violation.law(), changed).isPresent()) {
        continue;
      }
      Optional<Sample> first = runner.build(changed.get(0));
      if (first.isPresent()) {
        // An accessor out of view has no value until a comparison asks for it.
        runner.ask(first.get(), runner.build(changed.get(changed.size() - 1)).orElse(first.get()));
        return first;
      }
    }
    return Optional.empty();
  }
}

package dev.precept.processor.search;

import dev.precept.processor.interpreter.Values;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.FieldDef;
import dev.precept.processor.search.domain.NumberDomain;
import dev.precept.processor.search.domain.StringDomain;
import dev.precept.processor.search.input.Choices;
import dev.precept.processor.search.input.Construction;
import dev.precept.processor.search.input.Input;
import dev.precept.processor.search.input.Literals;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Picks the fields that a reader needs in order to reproduce a violation. */
final class Description {
  private static final int MOST_UNVARIED_FIELDS = 3;
  private static final int MOST_INPUTS_TESTED = 24;
  private static final int LONGEST_OBJECT = 100;

  private final TrialRunner runner;
  private final Violation violation;
  private final Set<FieldDef> read;
  private final List<Input> drawn;

  private Description(TrialRunner runner, Violation violation) {
    this.runner = runner;
    this.violation = violation;
    this.read = Set.copyOf(runner.environment.fieldsReadInTrial());
    this.drawn = runner.inputs.drawn();
  }

  /** The trial must be the runner's last, and the inputs that it drew on the only ones noted. */
  static Counterexample of(TrialRunner.Trial trial, TrialRunner runner) {
    return new Description(runner, trial.violation()).describe(trial);
  }

  private Counterexample describe(TrialRunner.Trial trial) {
    Map<String, Construction> shared = new LinkedHashMap<>(runner.environment.settings());
    Map<String, String> settings = settings(shared);
    List<Map<String, String>> objects = new ArrayList<>();
    Set<String> compared = new LinkedHashSet<>();
    for (Sample sample : trial.samples()) {
      objects.add(leaves(sample.construction(), true));
      compared.addAll(leaves(sample.construction(), false).keySet());
    }
    compared.removeIf(Rendering::namesClass);
    Set<String> shown = differing(objects);
    shown.addAll(decisive(objects.get(0)));
    if (shown.isEmpty()) {
      compared.stream().limit(MOST_UNVARIED_FIELDS).forEach(shown::add);
    }
    if (shown.isEmpty()) {
      shown.add("class");
    }
    // Where a sibling is null, the fields of the object in its place show the difference.
    shown.addAll(compared.stream().filter(path -> isWithin(path, shown)).toList());
    objects.forEach(object -> object.keySet().retainAll(shown));
    compared.removeAll(shown);
    List<Construction> constructions = trial.samples().stream().map(Sample::construction).toList();
    List<Map<String, String>> expressions =
        constructions.stream().map(made -> Map.of("", Expressions.of(made))).toList();
    boolean byFields =
        showsEveryChoice(objects)
            && (longest(objects) <= LONGEST_OBJECT || longest(objects) <= longest(expressions));
    return new Counterexample(
        violation.law(),
        violation.cause(),
        violation.needsExtremes(),
        byFields ? objects : expressions,
        byFields && objects.size() > 1 ? List.copyOf(compared) : List.of(),
        settings,
        trial.results(),
        trial.events(),
        trial.entered(),
        Stream.concat(constructions.stream(), shared.values().stream())
            .anyMatch(Construction::hasAnswers),
        constructions,
        shared);
  }

  /** All that the comparisons read of the settings, if any was chosen or is a table. */
  private Map<String, String> settings(Map<String, Construction> shared) {
    Map<String, String> shown = new LinkedHashMap<>();
    shared.forEach(
        (name, made) ->
            leaves(made, false)
                .forEach(
                    (path, text) -> {
                      String place =
                          name.equals("this") && !path.isEmpty()
                              ? path
                              : path.isEmpty() ? name : name + "." + path;
                      if (!Rendering.namesClass(path)
                          && !text.equals(Rendering.ELIDED)
                          && shown.size() < MOST_UNVARIED_FIELDS * 2) {
                        shown.put(place, text);
                      }
                    }));
    return shown;
  }

  private Map<String, String> leaves(Construction made, boolean withArguments) {
    return Rendering.leaves(made, read, withArguments, runner.environment);
  }

  /** A string that a constructor only parses is in no field, and a reader could not make it up. */
  private boolean showsEveryChoice(List<Map<String, String>> objects) {
    for (int i = 0; i < objects.size(); i++) {
      String text = Rendering.of(objects.get(i));
      Choices choices = violation.objects().get(i);
      for (Input input : choices.inputs()) {
        boolean isScalar =
            !input.isStructural()
                && (input.domain() instanceof StringDomain
                    || input.domain() instanceof NumberDomain);
        if (isScalar
            && drawn.contains(input)
            && !text.contains(Literals.of(choices.of(input), Descriptors.OBJECT).orElse(""))) {
          return false;
        }
      }
    }
    return true;
  }

  private static int longest(List<Map<String, String>> objects) {
    return objects.stream().mapToInt(object -> Rendering.of(object).length()).max().orElse(0);
  }

  private Set<String> differing(List<Map<String, String>> objects) {
    Map<String, Set<String>> texts = new HashMap<>();
    for (Map<String, String> object : objects) {
      object.forEach((path, text) -> texts.computeIfAbsent(path, key -> new HashSet<>()).add(text));
    }
    // Objects of different classes have different fields, which all tell them apart.
    boolean sameShape =
        objects.stream().allMatch(object -> object.keySet().equals(objects.get(0).keySet()));
    boolean choseNull =
        violation.objects().stream()
            .anyMatch(
                object ->
                    object.inputs().stream().anyMatch(input -> object.of(input) == Values.NULL));
    texts
        .entrySet()
        .removeIf(
            leaf ->
                leaf.getValue().size() == 1
                    && !(choseNull && leaf.getValue().contains("null"))
                    && (sameShape
                        || Rendering.namesClass(leaf.getKey())
                        || objects.stream().allMatch(object -> object.containsKey(leaf.getKey()))));
    return new HashSet<>(texts.keySet());
  }

  private static boolean isWithin(String path, Set<String> parents) {
    return parents.stream().anyMatch(parent -> parent.isEmpty() || path.startsWith(parent + "."));
  }

  /** The fields that are the same in all the objects, but whose value the violation depends on. */
  private Set<String> decisive(Map<String, String> leaves) {
    Set<String> decisive = new HashSet<>();
    Set<Input> varying = violation.varying();
    Set<Input> inputs = violation.chosen();
    drawn.stream()
        .filter(input -> !input.path().isSetting())
        .limit(MOST_INPUTS_TESTED)
        .forEach(inputs::add);
    for (Input input : inputs) {
      if (!varying.contains(input)) {
        Map<String, String> lawful =
            withoutViolation(input)
                .map(sample -> leaves(sample.construction(), true))
                .orElse(leaves);
        leaves.forEach(
            (path, text) -> {
              if (!text.equals(lawful.getOrDefault(path, text))) {
                decisive.add(path);
              }
            });
      }
    }
    return decisive;
  }

  /**
   * The first object, with a value for the input that mends the violation if all objects get it.
   */
  private Optional<Sample> withoutViolation(Input input) {
    Object current = violation.objects().get(0).of(input);
    for (Object value : input.domain().simplest()) {
      List<Choices> changed = violation.withAll(input, value);
      if (!value.equals(current) && runner.tryOut(violation.law(), changed).isEmpty()) {
        Optional<Sample> first = runner.build(changed.get(0));
        if (first.isPresent()) {
          return first;
        }
      }
    }
    return Optional.empty();
  }
}

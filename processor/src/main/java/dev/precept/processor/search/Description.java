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

/** Picks the fields that a reader needs in order to reproduce a breach. */
final class Description {
  private static final int MOST_UNVARIED_FIELDS = 3;

  private final Bench bench;
  private final Breach breach;
  private final Set<Element> read;
  private final Set<String> argumentNames;

  private Description(Bench bench, Breach breach) {
    this.bench = bench;
    this.breach = breach;
    this.read = Set.copyOf(bench.stage.fieldsRead);
    this.argumentNames =
        bench.stage.inputs.ofOperands().stream()
            .map(input -> input.path.substring(input.path.lastIndexOf('.') + 1))
            .collect(Collectors.toSet());
  }

  /** The stage must hold only what this trial has read. */
  static Counterexample of(Bench.Trial trial, Bench bench) {
    return new Description(bench, trial.breach()).describe(trial);
  }

  private Counterexample describe(Bench.Trial trial) {
    boolean assumed = breach.varying().stream().anyMatch(bench.stage.inputsRead::contains);
    List<Map<String, String>> objects = trial.specimens().stream().map(this::leaves).toList();
    Set<String> compared = new LinkedHashSet<>();
    for (Specimen specimen : trial.specimens()) {
      compared.addAll(Rendering.leaves(specimen.value(), read::contains).keySet());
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
        breach.law(),
        breach.cause(),
        objects,
        objects.size() > 1 ? List.copyOf(compared) : List.of(),
        bench.stage.inputs.unusualSurroundings(),
        trial.answers(),
        trial.events(),
        trial.entered(),
        assumed);
  }

  /** A field that was not read may be what a field that was read is derived from. */
  private Map<String, String> leaves(Specimen specimen) {
    return Rendering.leaves(
        specimen.value(),
        field -> read.contains(field) || argumentNames.contains(field.getSimpleName().toString()));
  }

  private Set<String> differing(List<Map<String, String>> objects) {
    Map<String, Set<String>> texts = new HashMap<>();
    for (Map<String, String> object : objects) {
      object.forEach((path, text) -> texts.computeIfAbsent(path, key -> new HashSet<>()).add(text));
    }
    boolean choseNull =
        breach.objects().stream().anyMatch(object -> object.containsValue(Values.NULL));
    texts.values().removeIf(seen -> seen.size() == 1 && !(choseNull && seen.contains("null")));
    return new HashSet<>(texts.keySet());
  }

  private static boolean isWithin(String path, Set<String> parents) {
    return parents.stream().anyMatch(parent -> parent.isEmpty() || path.startsWith(parent + "."));
  }

  /** The fields that are the same in all the objects, but whose value the breach depends on. */
  private Set<String> decisive(Map<String, String> leaves) {
    Set<String> decisive = new HashSet<>();
    Set<Input> varying = breach.varying();
    for (Input input : bench.stage.inputs.ofOperands()) {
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
   * The first object, with a value for the input that mends the breach if all the objects get it.
   */
  private Optional<Specimen> withoutBreach(Input input) {
    Object current = Specimen.choice(breach.objects().get(0), input);
    for (Object value : input.domain.simplest()) {
      List<Map<Input, Object>> changed = breach.withAll(input, value);
      if (value.equals(current) || bench.tryOut(breach.law(), changed).isPresent()) {
        continue;
      }
      Optional<Specimen> first = bench.build(changed.get(0));
      if (first.isPresent()) {
        // An accessor out of view has no value until a comparison asks for it.
        bench.ask(first.get(), bench.build(changed.get(changed.size() - 1)).orElse(first.get()));
        return first;
      }
    }
    return Optional.empty();
  }
}

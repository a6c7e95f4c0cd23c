package dev.precept.processor.ordering.search;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;

/** Turns a breach into a counterexample: as simple as it gets, and only if it can really happen. */
final class Witness {
  private static final int MOST_UNVARIED_FIELDS = 3;

  private final Bench bench;
  private final Stage stage;
  private Breach breach;

  private Witness(Bench bench, Breach breach) {
    this.bench = bench;
    this.stage = bench.stage;
    this.breach = breach;
  }

  static Optional<Counterexample> of(Breach breach, Bench bench) {
    Witness witness = new Witness(bench, breach);
    witness.simplify();
    Set<Element> allFields = Set.copyOf(bench.stage.fieldsRead);
    List<Input> allInputs = List.copyOf(bench.stage.inputsRead);
    try {
      bench.stage.fieldsRead.clear();
      bench.stage.inputsRead.clear();
      return bench
          .tryOut(breach.law(), witness.breach.objects())
          .filter(trial -> Sureness.isSure(trial, bench.stage))
          .map(witness::describe);
    } finally {
      bench.stage.fieldsRead.addAll(allFields);
      bench.stage.inputsRead.addAll(allInputs);
    }
  }

  private void simplify() {
    for (int pass = 0; pass < 2; pass++) {
      for (Input input : breach.chosen()) {
        if (input.domain.simplest().stream().anyMatch(value -> accept(withAll(input, value)))) {
          continue;
        }
        for (int i = 0; i < breach.objects().size(); i++) {
          simplify(input, i);
        }
      }
    }
  }

  private void simplify(Input input, int object) {
    Object current = Specimen.choice(breach.objects().get(object), input);
    List<Object> simpler = new ArrayList<>(input.domain.simplest());
    if (!simpler.contains(current)) {
      input.extremes().stream()
          .takeWhile(value -> !value.equals(current))
          .limit(2)
          .filter(value -> input.extremes().contains(current))
          .forEach(simpler::add);
    }
    for (Object value : simpler) {
      List<Map<Input, Object>> objects = new ArrayList<>(breach.objects());
      objects.set(object, Specimen.with(objects.get(object), input, value));
      if (value.equals(current) || accept(objects)) {
        return;
      }
    }
  }

  private List<Map<Input, Object>> withAll(Input input, Object value) {
    return breach.objects().stream().map(object -> Specimen.with(object, input, value)).toList();
  }

  private boolean accept(List<Map<Input, Object>> objects) {
    Optional<Breach> simpler =
        bench
            .tryOut(breach.law(), objects)
            .map(Bench.Trial::breach)
            .filter(found -> found.cause().compareTo(breach.cause()) <= 0);
    simpler.ifPresent(found -> breach = found);
    return simpler.isPresent();
  }

  private Counterexample describe(Bench.Trial trial) {
    Set<Element> fields = Set.copyOf(stage.fieldsRead);
    boolean assumed = breach.varying().stream().anyMatch(stage.inputsRead::contains);
    List<Map<String, String>> objects = leaves(trial.specimens(), fields);
    Set<String> shown = new LinkedHashSet<>();
    Set<String> paths = new LinkedHashSet<>();
    objects.forEach(object -> paths.addAll(object.keySet()));
    for (String path : paths) {
      if (objects.stream().map(o -> o.get(path)).filter(Objects::nonNull).distinct().count() > 1
          || objects.stream().anyMatch(object -> "null".equals(object.get(path)))) {
        shown.add(path);
      }
    }
    shown.addAll(decisive(objects.get(0), fields));
    if (shown.isEmpty()) {
      paths.stream()
          .filter(path -> !Rendering.namesClass(path))
          .limit(MOST_UNVARIED_FIELDS)
          .forEach(shown::add);
    }
    // Where a sibling is null, the fields of the object in its place are what shows the difference.
    objects.forEach(
        object ->
            object
                .keySet()
                .removeIf(
                    path ->
                        !shown.contains(path)
                            && (Rendering.namesClass(path)
                                || shown.stream()
                                    .noneMatch(
                                        parent ->
                                            path.startsWith(parent + ".") || parent.isEmpty()))));
    return new Counterexample(
        breach.law(),
        trial.breach().cause(),
        objects,
        stage.inputs.unusualSurroundings(),
        trial.answers(),
        trial.events(),
        trial.entered(),
        assumed);
  }

  /** The fields that are the same in all the objects, but whose value the breach depends on. */
  private Set<String> decisive(Map<String, String> leaves, Set<Element> fields) {
    Set<String> decisive = new LinkedHashSet<>();
    Set<Input> varying = breach.varying();
    for (Input input : stage.inputs.ofOperands()) {
      if (varying.contains(input)) {
        continue;
      }
      Object current = Specimen.choice(breach.objects().get(0), input);
      for (Object value : input.domain.simplest()) {
        List<Map<Input, Object>> changed = withAll(input, value);
        if (value.equals(current) || bench.tryOut(breach.law(), changed).isPresent()) {
          continue;
        }
        Optional<Specimen> other = bench.build(changed.get(0));
        if (other.isPresent()) {
          bench.ask(other.get(), bench.build(changed.get(changed.size() - 1)).orElse(other.get()));
          Map<String, String> otherLeaves = Rendering.leaves(other.get().value(), fields);
          leaves.forEach(
              (path, text) -> {
                if (!otherLeaves.getOrDefault(path, text).equals(text)) {
                  decisive.add(path);
                }
              });
          break;
        }
      }
    }
    return decisive;
  }

  private static List<Map<String, String>> leaves(List<Specimen> specimens, Set<Element> fields) {
    return specimens.stream().map(each -> Rendering.leaves(each.value(), fields)).toList();
  }
}

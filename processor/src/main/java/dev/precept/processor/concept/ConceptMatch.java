package dev.precept.processor.concept;

import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.diagnostic.Text;
import dev.precept.processor.model.Describe;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;

/**
 * How a type satisfies a concept, or why it does not.
 *
 * @param arguments for each of the concept's type parameters, what was given or else inferred
 * @param bindings the implementation of each operation that has one
 */
public record ConceptMatch(
    TypeMirror type,
    ConceptSpec concept,
    List<TypeMirror> arguments,
    Map<Operation, Binding> bindings,
    List<Mismatch> mismatches) {

  public boolean isSatisfied() {
    return mismatches.isEmpty();
  }

  /** The finding for a match that is not satisfied, to be finished with {@link #fix}. */
  Finding.Draft finding(Location location) {
    String name = Describe.type(concept.type());
    Finding.Draft draft =
        mismatches.stream().allMatch(Mismatch::ambiguous)
            ? Code.CONCEPT_AMBIGUOUS.error(
                location, Describe.type(type) + " is " + name + " in more than one way")
            : Code.CONCEPT_UNSATISFIED.error(location, Describe.type(type) + " is not " + name);
    mismatches.forEach(mismatch -> mismatch.lines().forEach(draft::because));
    return draft;
  }

  /** A warning if one constructor carries out two operations, which then give the same value. */
  public Optional<Finding> sharedConstructor(Location location) {
    Map<ExecutableElement, List<String>> operations = new LinkedHashMap<>();
    bindings.forEach(
        (operation, binding) -> {
          if (binding.kind() == Binding.Kind.CONSTRUCTOR) {
            operations
                .computeIfAbsent(binding.target(), unused -> new ArrayList<>())
                .add(operation.name());
          }
        });
    return operations.values().stream()
        .filter(names -> names.size() > 1)
        .findFirst()
        .map(
            names ->
                Code.CONCEPT_AMBIGUOUS
                    .warning(
                        location,
                        "one constructor of "
                            + Describe.type(type)
                            + " stands in for "
                            + Text.join(names, "and"))
                    .because(
                        "so those operations of "
                            + Describe.type(concept.type())
                            + " give the same value")
                    .fix("add a public static method or a @Customization for each"));
  }

  public String fix() {
    return mismatches.stream().map(Mismatch::fix).distinct().collect(Collectors.joining("; "));
  }
}

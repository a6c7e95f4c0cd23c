package dev.precept.processor.permission;

import dev.precept.processor.diagnostic.Text;
import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Hierarchy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.element.TypeElement;

/** Spells out the code that would hold a requirement, for a message's fix. */
public final class Advice {
  private Advice() {}

  /** Statements that check the requirement, for a resource or in general. */
  public static String check(Requirement requirement, Optional<String> resource) {
    String on = resource.map(variable -> ", " + variable).orElse("");
    List<String> statements = new ArrayList<>();
    for (List<String> clause : requirement.clauses()) {
      List<String> arguments =
          clause.stream().map(name -> "(" + Text.quote(name) + on + ")").toList();
      String others =
          arguments.subList(1, arguments.size()).stream()
              .map(argument -> "!Access.has" + argument)
              .collect(Collectors.joining(" && "));
      statements.add(
          (others.isEmpty() ? "" : "if (" + others + ") ") + "Access.require" + arguments.get(0));
    }
    return String.join("; ", statements);
  }

  /** An annotation that implies the requirement. */
  public static String annotation(Requirement requirement) {
    List<List<String>> choices = requirement.clauses().stream().filter(c -> c.size() > 1).toList();
    Optional<List<String>> choice = choices.stream().findFirst();
    // An annotation has room for one choice, so it settles any other on the first name.
    List<String> all =
        requirement.clauses().stream()
            .filter(clause -> !choice.equals(Optional.of(clause)))
            .map(clause -> clause.get(0))
            .distinct()
            .toList();
    String members =
        choice
            .map(
                any ->
                    (all.isEmpty() ? "" : "value = " + array(all) + ", ") + "anyOf = " + array(any))
            .orElseGet(() -> array(all));
    return "@RequiresPermission(" + members + ")";
  }

  /** The name of the guard of the type, or of its nearest supertype that has one. */
  public static Optional<String> guardOf(TypeElement type) {
    return Hierarchy.of(type).stream()
        .filter(supertype -> Annotations.has(supertype, Marks.GUARDED))
        .findFirst()
        .map(GuardWriter::nameFor);
  }

  private static String array(List<String> names) {
    String joined = names.stream().map(Text::quote).collect(Collectors.joining(", "));
    return names.size() == 1 ? joined : "{" + joined + "}";
  }
}

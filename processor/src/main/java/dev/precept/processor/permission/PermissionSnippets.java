package dev.precept.processor.permission;

import dev.precept.processor.diagnostic.Snippet;
import dev.precept.processor.diagnostic.Text;
import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Hierarchy;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javax.lang.model.element.TypeElement;

/**
 * Writes the checks and annotations that would satisfy a requirement, for messages and quick fixes.
 */
public final class PermissionSnippets {
  private static final Snippet ACCESS = Snippet.topLevelType("dev.precept.access.Access");

  private PermissionSnippets() {}

  /** Statements that check the requirement, for a resource or in general. */
  public static String check(Requirement requirement, Optional<String> resource) {
    return Snippet.join(
            "; ", checks(requirement, resource.map(Snippet::of), PermissionSnippets::quoted))
        .shown();
  }

  /** As {@link #check}, one by one, with each permission as {@code expressionFor} writes it. */
  public static List<Snippet> checks(
      Requirement requirement,
      Optional<Snippet> resource,
      Function<String, Snippet> expressionFor) {
    Snippet on = resource.map(Snippet.of(", ")::then).orElse(Snippet.of(""));
    List<Snippet> statements = new ArrayList<>();
    for (List<String> clause : requirement.clauses()) {
      Snippet require =
          Snippet.format("%s.require(%s%s)", ACCESS, expressionFor.apply(clause.get(0)), on);
      List<Snippet> others =
          clause.stream()
              .skip(1)
              .map(name -> Snippet.format("!%s.has(%s%s)", ACCESS, expressionFor.apply(name), on))
              .toList();
      statements.add(
          others.isEmpty()
              ? require
              : Snippet.format("if (%s) %s", Snippet.join(" && ", others), require));
    }
    return statements;
  }

  /** An annotation that implies the requirement. */
  public static String annotation(Requirement requirement) {
    return annotation(requirement, PermissionSnippets::quoted).shown();
  }

  public static Snippet annotation(
      Requirement requirement, Function<String, Snippet> expressionFor) {
    Map<String, List<String>> members = members(requirement, true);
    List<Snippet> written = new ArrayList<>();
    members.forEach(
        (member, names) ->
            written.add(
                Snippet.of(members.containsKey("anyOf") ? member + " = " : "")
                    .then(Snippet.array(names.stream().map(expressionFor).toList()))));
    return Snippet.format(
        "@%s(%s)",
        Snippet.topLevelType(PermissionAnnotations.REQUIRES), Snippet.join(", ", written));
  }

  /** The names for each member of an annotation that implies the requirement. */
  public static Map<String, List<String>> members(Requirement requirement, boolean anyOfIsFree) {
    Optional<List<String>> choice =
        requirement.clauses().stream()
            .filter(clause -> anyOfIsFree && clause.size() > 1)
            .findFirst();
    // An annotation has only one anyOf, so any further one is replaced by its first permission.
    List<String> all =
        requirement.clauses().stream()
            .filter(clause -> !choice.equals(Optional.of(clause)))
            .map(clause -> clause.get(0))
            .distinct()
            .toList();
    Map<String, List<String>> members = new LinkedHashMap<>();
    if (!all.isEmpty()) {
      members.put("value", all);
    }
    choice.ifPresent(any -> members.put("anyOf", any));
    return members;
  }

  /** The name of the guard of the type, or of its nearest supertype that has one. */
  public static Optional<String> guardOf(TypeElement type) {
    return Hierarchy.of(type).stream()
        .filter(supertype -> Annotations.has(supertype, PermissionAnnotations.GUARDED))
        .findFirst()
        .map(GuardWriter::nameFor);
  }

  private static Snippet quoted(String name) {
    return Snippet.of(Text.quote(name));
  }
}

package dev.precept.processor.permission;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import dev.precept.processor.generate.StringLiteral;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/**
 * The {@code Checkpoint} fields of a generated guard: one for each requirement, named after its
 * permissions.
 */
final class CheckpointFields {
  private static final ClassName CHECKPOINT = ClassName.get("dev.precept.access", "Checkpoint");
  private static final int LONGEST_NAME = 60;

  private final Map<Requirement, FieldSpec> fields = new LinkedHashMap<>();
  private final Set<String> taken;

  /** No constant gets one of {@code parameterNames}, since the parameter would hide it. */
  CheckpointFields(Set<String> parameterNames) {
    this.taken = new HashSet<>(parameterNames);
  }

  FieldSpec of(Requirement requirement) {
    return fields.computeIfAbsent(
        requirement,
        key ->
            FieldSpec.builder(CHECKPOINT, name(key))
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .initializer(initializer(key))
                .build());
  }

  Collection<FieldSpec> fields() {
    return fields.values();
  }

  private String name(Requirement requirement) {
    String words =
        requirement.clauses().stream()
            .map(clause -> String.join(" or ", clause))
            .collect(Collectors.joining(" and "))
            .toUpperCase(Locale.ROOT)
            .replaceAll("[^A-Z0-9]+", "_");
    boolean readable = words.length() <= LONGEST_NAME && words.matches("[A-Z].*");
    String stem = readable ? words : "CHECK";
    String name = stem;
    for (int suffix = 2; !taken.add(name); suffix++) {
      name = stem + "_" + suffix;
    }
    return name;
  }

  private static CodeBlock initializer(Requirement requirement) {
    List<String> all =
        requirement.clauses().stream().filter(c -> c.size() == 1).map(c -> c.get(0)).toList();
    CodeBlock.Builder code = CodeBlock.builder().add("$T", CHECKPOINT);
    if (!all.isEmpty()) {
      code.add(".allOf($L)", literals(all));
    }
    String method = all.isEmpty() ? "anyOf" : "andAnyOf";
    for (List<String> choice : requirement.clauses()) {
      if (choice.size() > 1) {
        code.add(".$L($L)", method, literals(choice));
        method = "andAnyOf";
      }
    }
    return code.build();
  }

  private static CodeBlock literals(List<String> names) {
    return names.stream().map(StringLiteral::of).collect(CodeBlock.joining(",$W"));
  }
}

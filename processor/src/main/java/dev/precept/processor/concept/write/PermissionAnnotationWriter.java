package dev.precept.processor.concept.write;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.precept.processor.generate.StringLiteral;
import dev.precept.processor.permission.MethodRequirement;
import dev.precept.processor.permission.Requirement;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes the permission annotations of operations onto the methods of one generated class. */
final class PermissionAnnotationWriter {
  private static final ClassName REQUIRES = ClassName.get("dev.precept", "RequiresPermission");
  private static final ClassName ON = ClassName.get("dev.precept", "On");

  private final ClassName owner;
  private final Map<List<String>, ClassName> extraChoices = new LinkedHashMap<>();

  PermissionAnnotationWriter(ClassName owner) {
    this.owner = owner;
  }

  /**
   * Whether annotations can express the requirement. A method has just one, which applies either in
   * general or to each of its {@code @On} parameters.
   */
  static boolean canState(MethodRequirement requirement) {
    return requirement.byParameter().isEmpty()
        || (requirement.general().isNone()
            && Set.copyOf(requirement.byParameter().values()).size() == 1);
  }

  /**
   * Copies the declaration, adding the permission annotations and the {@code leading} parameters.
   */
  MethodSpec.Builder restate(
      String name,
      MethodSpec declared,
      List<TypeVariableName> variables,
      List<ParameterSpec> leading,
      MethodRequirement requirement) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name)
            .addAnnotations(declared.annotations())
            .addAnnotations(annotations(requirement.anywhere()))
            .addTypeVariables(variables)
            .addTypeVariables(declared.typeVariables())
            .returns(declared.returnType())
            .addParameters(leading)
            .varargs(declared.varargs())
            .addExceptions(declared.exceptions());
    for (int i = 0; i < declared.parameters().size(); i++) {
      ParameterSpec parameter = declared.parameters().get(i);
      boolean isResource = requirement.byParameter().containsKey(i);
      method.addParameter(isResource ? parameter.toBuilder().addAnnotation(ON).build() : parameter);
    }
    return method;
  }

  /** An annotation has room for one {@code anyOf}, so each further one gets a type of its own. */
  List<TypeSpec> annotationTypes() {
    List<TypeSpec> types = new ArrayList<>();
    extraChoices.forEach(
        (choice, name) ->
            types.add(
                TypeSpec.annotationBuilder(name)
                    .addAnnotation(requires(List.of(), choice))
                    .addAnnotation(
                        AnnotationSpec.builder(Retention.class)
                            .addMember("value", "$T.RUNTIME", RetentionPolicy.class)
                            .build())
                    .build()));
    return types;
  }

  private List<AnnotationSpec> annotations(Requirement requirement) {
    if (requirement.isNone()) {
      return List.of();
    }
    List<String> all =
        requirement.clauses().stream().filter(c -> c.size() == 1).map(c -> c.get(0)).toList();
    List<List<String>> choices = requirement.clauses().stream().filter(c -> c.size() > 1).toList();
    List<AnnotationSpec> annotations = new ArrayList<>();
    annotations.add(requires(all, choices.isEmpty() ? List.of() : choices.get(0)));
    for (List<String> choice : choices.stream().skip(1).toList()) {
      extraChoices.putIfAbsent(
          choice, owner.nestedClass("AlsoRequires" + (extraChoices.size() + 1)));
      annotations.add(AnnotationSpec.builder(extraChoices.get(choice)).build());
    }
    return annotations;
  }

  private static AnnotationSpec requires(List<String> all, List<String> anyOf) {
    AnnotationSpec.Builder annotation = AnnotationSpec.builder(REQUIRES);
    all.forEach(permission -> annotation.addMember("value", StringLiteral.of(permission)));
    anyOf.forEach(permission -> annotation.addMember("anyOf", StringLiteral.of(permission)));
    return annotation.build();
  }
}

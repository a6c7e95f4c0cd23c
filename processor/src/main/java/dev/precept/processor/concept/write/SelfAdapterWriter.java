package dev.precept.processor.concept.write;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.precept.processor.concept.ConceptAnnotations;
import dev.precept.processor.concept.ConceptSpec;
import dev.precept.processor.concept.Operation;
import dev.precept.processor.generate.TypeNames;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.TypeParts;
import dev.precept.processor.permission.MethodRequirement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeMirror;

/**
 * Makes an {@code @Adapt} adapter its own {@code @Self} type. It implements the concept for the
 * type inside it, so each operation also gets a customization that takes and returns adapters.
 */
final class SelfAdapterWriter {
  private static final String ACCESSOR = "adapted";

  private final ConceptSpec concept;
  private final TypeName adapter;
  private final ClassName name;
  private final List<TypeVariableName> variables;
  private final PermissionAnnotationWriter permissions;
  private final CallWriter calls;

  SelfAdapterWriter(
      ConceptSpec concept,
      ClassName name,
      List<TypeVariableName> variables,
      PermissionAnnotationWriter permissions,
      CallWriter calls) {
    this.concept = concept;
    this.name = name;
    this.adapter = TypeNames.applied(name, variables);
    this.variables = variables;
    this.permissions = permissions;
    this.calls = calls;
  }

  /** An adapter cannot stand in for {@code @Self} within a bound or a type such as a list. */
  static boolean suits(ConceptSpec concept) {
    return concept
            .self()
            .filter(self -> self.getBounds().stream().allMatch(Hierarchy::isObject))
            .isPresent()
        && concept.operations().stream().noneMatch(operation -> operation.name().equals(ACCESSOR))
        && concept.operations().stream()
            .flatMap(SelfAdapterWriter::typesIn)
            .noneMatch(type -> TypeParts.of(type).stream().skip(1).anyMatch(concept::isSelf));
  }

  TypeName adapter() {
    return adapter;
  }

  /**
   * The customization that calls one of the adapter's methods.
   *
   * @param declared the operation, with the adapter as {@code @Self}
   * @param direct for a static operation, the static method that gives the adapted type
   */
  MethodSpec customization(
      Operation operation,
      String key,
      MethodSpec declared,
      MethodRequirement requirement,
      String direct) {
    ParameterSpec self = CallWriter.receiverOf(operation, adapter, calls.localsOf(declared));
    CodeBlock arguments = CodeBlock.join(arguments(operation, declared, "$N.value"), ", ");
    CodeBlock call =
        operation.isStatic()
            ? CodeBlock.of(
                "$T.$L$L($L)",
                name,
                declared.typeVariables().isEmpty() ? TypeNames.witness(variables) : "",
                direct,
                arguments)
            : CodeBlock.of("$N.$L($L)", self, operation.name(), arguments);
    return permissions
        .restate(key + "OfAdapter", declared, variables, List.of(self), requirement)
        .addJavadoc("How {@code Ops} carries out {@code $L} for adapters.\n", operation.name())
        .addAnnotation(
            AnnotationSpec.builder(ClassName.bestGuess(ConceptAnnotations.CUSTOMIZATION))
                .addMember("value", "$S", operation.name())
                .build())
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
        .addStatement(
            CallWriter.returning(
                declared,
                returnsSelf(operation) ? CodeBlock.of("new $T($L)", adapter, call) : call))
        .build();
  }

  /**
   * A default method may pass its arguments to {@code Ops}, which knows the adapter's
   * customizations only for adapters. So it is run on those.
   */
  Optional<MethodSpec> fallback(Operation operation, MethodSpec declared, ClassName ops) {
    if (typesIn(operation).noneMatch(concept::isSelf) || !declared.typeVariables().isEmpty()) {
      return Optional.empty();
    }
    List<CodeBlock> arguments = new ArrayList<>(List.of(CodeBlock.of("this")));
    arguments.addAll(
        arguments(
            operation,
            declared,
            "new "
                + name.simpleName().replace("$", "$$")
                + (variables.isEmpty() ? "" : "<>")
                + "($N)"));
    CodeBlock call =
        CodeBlock.of(
            "$T.$L($L)$L",
            ops,
            operation.name(),
            CodeBlock.join(arguments, ", "),
            returnsSelf(operation) ? ".value" : "");
    return Optional.of(
        AdapterSkeleton.override(declared)
            .addStatement(CallWriter.returning(declared, call))
            .build());
  }

  static MethodSpec accessor(TypeName adapted) {
    return MethodSpec.methodBuilder(ACCESSOR)
        .addJavadoc("Returns the value inside.\n")
        .addModifiers(Modifier.PUBLIC)
        .returns(adapted)
        .addStatement("return $L", AdapterSkeleton.VALUE)
        .build();
  }

  /** Axioms compare results, so adapters of equal values are equal. */
  List<MethodSpec> equality() {
    TypeName any =
        variables.isEmpty()
            ? name
            : ParameterizedTypeName.get(
                name,
                variables.stream()
                    .map(unused -> WildcardTypeName.subtypeOf(Object.class))
                    .toArray(TypeName[]::new));
    return AdapterSkeleton.equality(
        CodeBlock.of(
            "other instanceof $1T && $2L.equals((($1T) other).value)", any, AdapterSkeleton.VALUE));
  }

  private List<CodeBlock> arguments(Operation operation, MethodSpec declared, String ofSelf) {
    List<? extends TypeMirror> types = operation.signature().getParameterTypes();
    return IntStream.range(0, types.size())
        .mapToObj(
            i ->
                CodeBlock.of(
                    concept.isSelf(types.get(i)) ? ofSelf : "$N", declared.parameters().get(i)))
        .toList();
  }

  private boolean returnsSelf(Operation operation) {
    return concept.isSelf(operation.signature().getReturnType());
  }

  private static Stream<TypeMirror> typesIn(Operation operation) {
    return Stream.concat(
        Stream.of(operation.signature().getReturnType()),
        operation.signature().getParameterTypes().stream());
  }
}

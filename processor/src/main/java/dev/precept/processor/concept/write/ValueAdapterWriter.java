package dev.precept.processor.concept.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.precept.processor.concept.Operation;
import dev.precept.processor.generate.TypeNames;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/**
 * Writes {@code Ops.adapt} and the class behind it. Fallbacks run on that class too, so that what
 * they call goes back through {@code Ops}.
 */
final class ValueAdapterWriter {
  private final OpsSpec spec;
  private final String dispatcher;
  private final OpsTypeVariables variables;
  private final PermissionAnnotationWriter permissions;
  private final ClassName name;
  private final List<MethodSpec> methods = new ArrayList<>();
  private final NameAllocator methodNames = new NameAllocator();

  ValueAdapterWriter(
      OpsSpec spec,
      String dispatcher,
      OpsTypeVariables variables,
      PermissionAnnotationWriter permissions,
      TypeNames names) {
    this.spec = spec;
    this.dispatcher = dispatcher;
    this.variables = variables;
    this.permissions = permissions;
    this.name =
        spec.name()
            .nestedClass(names.memberType("Adapted" + spec.concept().type().getSimpleName()));
    spec.concept().operations().stream()
        .map(Operation::name)
        .distinct()
        .forEach(methodNames::newName);
    spec.entries().forEach(entry -> methodNames.newName(entry.key() + "ByDefault", entry));
  }

  void add(OpsSpec.Entry entry, MethodSpec declared) {
    Operation operation = entry.operation();
    List<TypeVariableName> passed = new ArrayList<>(variables.of(operation));
    passed.addAll(declared.typeVariables());
    CodeBlock receiver =
        operation.isStatic()
            ? CodeBlock.of("$T.$L.classOf($L)", spec.name(), dispatcher, AdapterSkeleton.VALUE)
            : AdapterSkeleton.VALUE;
    CodeBlock call =
        CodeBlock.of(
            "$T.$L$L($L)",
            spec.name(),
            passed.size() == 1 ? "" : TypeNames.witness(passed),
            operation.name(),
            CallWriter.arguments(declared, receiver));
    methods.add(
        AdapterSkeleton.override(declared)
            .addStatement(CallWriter.returning(declared, call))
            .build());
    if (operation.hasFallback()) {
      CodeBlock inherited =
          CodeBlock.of(
              "$T.super.$L$L($L)",
              ClassName.get(spec.concept().type()),
              TypeNames.witness(declared.typeVariables()),
              operation.name(),
              CallWriter.arguments(declared));
      methods.add(
          permissions
              .restate(methodNames.get(entry), declared, List.of(), List.of(), entry.requirement())
              .addModifiers(Modifier.PRIVATE)
              .addStatement(CallWriter.returning(declared, inherited))
              .build());
    }
  }

  /** Implements an operation for which {@code Ops} can have no method. */
  void addStub(MethodSpec declared) {
    methods.add(
        AdapterSkeleton.override(declared)
            .addStatement("throw new $T($S)", IllegalStateException.class, "fix the compile errors")
            .build());
  }

  CodeBlock fallbackCall(OpsSpec.Entry entry, MethodSpec declared, CodeBlock self) {
    List<TypeVariableName> inScope = variables.of(entry.operation());
    return CodeBlock.of(
        "new $T$L($L).$L$L($L)",
        name,
        variables.areAll(inScope) ? TypeNames.witness(inScope) : "<>",
        self,
        TypeNames.witness(declared.typeVariables()),
        methodNames.get(entry),
        CallWriter.arguments(declared));
  }

  MethodSpec adaptMethod() {
    List<TypeVariableName> all = variables.all();
    return MethodSpec.methodBuilder("adapt")
        .addJavadoc("Returns {@code value} behind the concept's interface.\n")
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
        .addTypeVariables(all)
        .returns(variables.conceptType(all))
        .addParameter(variables.self(), "value")
        .addStatement("return new $T(value)", TypeNames.applied(name, all))
        .build();
  }

  TypeSpec write() {
    TypeElement concept = spec.concept().type();
    return AdapterSkeleton.around(variables.self(), name)
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
        .addTypeVariables(variables.all())
        .addSuperinterface(variables.conceptType(variables.all()))
        .addMethods(methods)
        .addMethods(AdapterSkeleton.objectMethods(concept))
        .build();
  }
}

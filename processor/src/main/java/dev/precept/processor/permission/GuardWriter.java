package dev.precept.processor.permission;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.precept.processor.generate.Javadoc;
import dev.precept.processor.generate.Round;
import dev.precept.processor.generate.Signature;
import dev.precept.processor.generate.TypeNames;
import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.model.Visibility;
import dev.precept.processor.permission.GuardSpec.Operation;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Writes {@code <Type>Guard}. */
final class GuardWriter {
  private final GuardSpec spec;
  private final Model model;
  private final TypeNames names;
  private final ClassName guard;
  private final TypeName guarded;
  private final List<TypeVariableName> variables;
  private final CheckpointFields checkpoints;

  private GuardWriter(GuardSpec spec, Round round) {
    this.spec = spec;
    this.model = round.model();
    this.names = round.typeNames(spec.type());
    this.guard = ClassName.get(model.packageName(spec.type()), nameFor(spec.type()));
    this.guarded = names.of(spec.type().asType());
    this.variables = names.parametersOf(spec.type());
    this.checkpoints =
        new CheckpointFields(
            spec.operations().stream()
                .flatMap(operation -> names.parameterNames(operation.method()).stream())
                .collect(Collectors.toSet()));
  }

  static String nameFor(TypeElement source) {
    return Nesting.flatName(source) + "Guard";
  }

  static TypeSpec write(GuardSpec spec, Round round) {
    return new GuardWriter(spec, round).write();
  }

  private TypeSpec write() {
    List<MethodSpec> methods = spec.operations().stream().map(this::checked).toList();
    TypeSpec.Builder type =
        TypeSpec.classBuilder(guard)
            .addJavadoc(
                "Checks the current subject's permissions before each call to a {@code $L}.\n",
                spec.type().getSimpleName())
            .addAnnotation(
                AnnotationSpec.builder(ClassName.bestGuess(PermissionAnnotations.PRIVILEGED))
                    .addMember("value", "$S", "each method checks before it calls the delegate")
                    .build())
            .addModifiers(visibility())
            .addModifiers(Modifier.FINAL)
            .addTypeVariables(variables)
            .addFields(checkpoints.fields())
            .addField(guarded, "delegate", Modifier.PRIVATE, Modifier.FINAL)
            .addMethod(constructor());
    if (spec.wraps()) {
      type.addMethod(wrap()).addType(wrapper());
    }
    names.noteOverloads(methods);
    type.addAnnotation(names.suppression());
    return type.addMethods(methods).build();
  }

  private MethodSpec constructor() {
    return MethodSpec.constructorBuilder()
        .addJavadoc("Guards {@code delegate}, which it never hands out.\n")
        .addModifiers(visibility())
        .addParameter(guarded, "delegate")
        .addStatement("this.delegate = $T.requireNonNull(delegate, $S)", Objects.class, "delegate")
        .build();
  }

  private MethodSpec checked(Operation operation) {
    ExecutableElement source = operation.method();
    Signature signature = new Signature(source, spec.type(), names, model);
    MethodSpec.Builder method = signature.declare(operation.thrown());
    if (source.getModifiers().contains(Modifier.PUBLIC)) {
      method.addModifiers(Modifier.PUBLIC);
    }
    if (Annotations.has(source, "java.lang.SafeVarargs")) {
      method.addAnnotation(SafeVarargs.class).addModifiers(Modifier.FINAL);
    }
    if (operation.required().isEmpty()) {
      return method
          .addJavadoc("Refuses every call, because its permissions are not known.\n")
          .addStatement("throw new $T($S)", IllegalStateException.class, "fix the compile errors")
          .build();
    }
    MethodRequirement required = operation.required().get();
    List<String> needs = new ArrayList<>();
    if (!required.general().isNone()) {
      method.addStatement("$N.require()", checkpoints.of(required.general()));
      needs.add(Javadoc.escape(required.general().describe()));
    }
    required
        .byParameter()
        .forEach(
            (index, needed) -> {
              String resource = names.parameterNames(source).get(index);
              method.addStatement("$N.require($L)", checkpoints.of(needed), resource);
              needs.add(Javadoc.escape(needed.describe()) + " on {@code " + resource + "}");
            });
    return method
        .addJavadoc(
            "$L.\n", needs.isEmpty() ? "Open to anyone" : "Needs " + String.join(", and ", needs))
        .addStatement(signature.forwardTo(CodeBlock.of("this.delegate")))
        .build();
  }

  private MethodSpec wrap() {
    String diamond = variables.isEmpty() ? "" : "<>";
    return MethodSpec.methodBuilder("wrap")
        .addJavadoc("A guard with the delegate's own type, for callers compiled without Precept.\n")
        .addModifiers(visibility())
        .addModifiers(Modifier.STATIC)
        .addTypeVariables(variables)
        .returns(guarded)
        .addParameter(guarded, "delegate")
        .addStatement("return new $T$L(new $T$L(delegate))", wrapperName(), diamond, guard, diamond)
        .build();
  }

  private TypeSpec wrapper() {
    TypeName field = TypeNames.applied(guard, variables);
    TypeSpec.Builder wrapper =
        TypeSpec.classBuilder(wrapperName())
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            .addTypeVariables(variables)
            .addSuperinterface(guarded)
            .addSuperinterface(ClassName.get("dev.precept.access", "GuardWrapper"))
            .addField(field, "guard", Modifier.PRIVATE, Modifier.FINAL)
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addParameter(field, "guard")
                    .addStatement("this.guard = guard")
                    .build());
    names.noteImplementing(spec.type());
    for (Operation operation : spec.operations()) {
      Signature signature = new Signature(operation.method(), spec.type(), names, model);
      wrapper.addMethod(
          signature
              .declare(operation.thrown())
              .addAnnotation(Override.class)
              .addAnnotation(ClassName.bestGuess(PermissionAnnotations.UNRESTRICTED))
              .addModifiers(Modifier.PUBLIC)
              .addStatement(signature.forwardTo(CodeBlock.of("this.guard")))
              .build());
    }
    return wrapper.build();
  }

  private ClassName wrapperName() {
    return guard.nestedClass(names.memberType("Wrapped" + spec.type().getSimpleName()));
  }

  private Modifier[] visibility() {
    return Visibility.isPublic(spec.type()) ? new Modifier[] {Modifier.PUBLIC} : new Modifier[0];
  }
}

package dev.precept.processor.concept.write;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import dev.precept.processor.concept.AxiomSignature;
import dev.precept.processor.concept.Concepts;
import dev.precept.processor.generate.StringLiteral;
import dev.precept.processor.generate.TypeNames;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import dev.precept.processor.permission.Requirement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Writes {@code Ops.laws}. */
record LawsWriter(
    OpsSpec spec,
    String dispatcher,
    OpsTypeVariables variables,
    TypeNames names,
    Concepts concepts) {
  MethodSpec write() {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder("laws")
            .addJavadoc("Returns the axioms of the concept and of those that it refines.\n")
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
            .addTypeVariables(variables.mentionedBy(Stream.of()))
            .returns(
                ParameterizedTypeName.get(
                    ClassName.get(List.class),
                    ParameterizedTypeName.get(RuntimeNames.LAW, variables.self())));
    if (spec.axioms().isEmpty()) {
      return method.addStatement("return $T.of()", List.class).build();
    }
    CodeBlock laws = spec.axioms().stream().map(this::law).collect(CodeBlock.joining(",\n"));
    // The casts lose the constraints, which the values meet at run time.
    return method
        .addAnnotation(
            AnnotationSpec.builder(SuppressWarnings.class)
                .addMember("value", "$S", "precept:concept")
                .build())
        .addCode("return $T.of(\n$>$>$L);\n$<$<", List.class, laws)
        .build();
  }

  private CodeBlock law(ExecutableElement axiom) {
    names.noteUse(axiom);
    AxiomSignature signature = AxiomSignature.of(axiom).orElseThrow();
    boolean uniform = signature.takesOnlySelf();
    List<CodeBlock> arguments = new ArrayList<>();
    String type = names.free("type");
    String values = names.free("values");
    int arity = 0;
    for (VariableElement each : axiom.getParameters()) {
      TypeMirror parameter = each.asType();
      if (signature.isClassOfSelf(parameter)) {
        CodeBlock cast = uniform ? castForClass(parameter) : castToErasure(parameter);
        arguments.add(CodeBlock.of("$L$L.classFor($L)", cast, dispatcher, type));
      } else {
        CodeBlock cast =
            parameter.getKind() == TypeKind.TYPEVAR
                ? castForValue(parameter)
                : castToErasure(parameter);
        arguments.add(CodeBlock.of("$L$L.get($L)", cast, values, arity++));
      }
    }
    CodeBlock call =
        CodeBlock.of(
            "$T.$L($L)",
            names.literal(Methods.owner(axiom).asType()),
            axiom.getSimpleName(),
            CodeBlock.join(arguments, ", "));
    return CodeBlock.of(
        "$T.axiom($S, $L, ($L, $L) ->$L)",
        RuntimeNames.LAWS,
        axiom.getSimpleName(),
        uniform ? arity : declarationOf(signature),
        type,
        values,
        body(call, concepts.requirements().declared(axiom).anywhere()));
  }

  /** Tells the runtime where to read the types of the values that it has to supply. */
  private CodeBlock declarationOf(AxiomSignature signature) {
    ExecutableElement axiom = signature.method();
    return CodeBlock.of(
        "$T.class, $T.of($L), $S",
        names.literal(Methods.owner(axiom).asType()),
        List.class,
        axiom.getParameters().stream()
            .map(each -> CodeBlock.of("$T.class", names.literal(each.asType())))
            .collect(CodeBlock.joining(", ")),
        signature.self().getSimpleName());
  }

  private CodeBlock castToErasure(TypeMirror type) {
    List.of("cast", "rawtypes", "unchecked").forEach(names::noteWarning);
    return CodeBlock.of("($T) ", names.literal(type));
  }

  /** A law runs long after {@code laws()} has returned, so it checks permissions for itself. */
  private static CodeBlock body(CodeBlock call, Requirement needed) {
    if (needed.isNone()) {
      return CodeBlock.of("\n$>$>$L$<$<", call);
    }
    CodeBlock.Builder body = CodeBlock.builder().add(" {\n$>");
    for (List<String> clause : needed.clauses()) {
      CodeBlock require =
          CodeBlock.of("$T.require($L);\n", RuntimeNames.ACCESS, StringLiteral.of(clause.get(0)));
      CodeBlock lacksOthers =
          clause.stream()
              .skip(1)
              .map(name -> CodeBlock.of("!$T.has($L)", RuntimeNames.ACCESS, StringLiteral.of(name)))
              .collect(CodeBlock.joining(" && "));
      body.add(
          clause.size() == 1
              ? require
              : CodeBlock.of("if ($L) {\n$>$L$<}\n", lacksOthers, require));
    }
    return body.add("return $L;\n$<}", call).build();
  }

  /** Casts a sample to the bounds that the axiom adds to its type variable, if any. */
  private CodeBlock castForValue(TypeMirror variable) {
    List<TypeElement> bounds = boundsOf(variable);
    if (bounds.isEmpty()) {
      return CodeBlock.of("");
    }
    CodeBlock intersection =
        bounds.stream()
            .map(bound -> CodeBlock.of("$T", names.literal(bound.asType())))
            .collect(CodeBlock.joining(" & "));
    return CodeBlock.of("($L) ($T) ", intersection, Object.class);
  }

  private CodeBlock castForClass(TypeMirror classType) {
    return boundsOf(((DeclaredType) classType).getTypeArguments().get(0)).isEmpty()
        ? CodeBlock.of("")
        : CodeBlock.of("($T) ", Class.class);
  }

  private List<TypeElement> boundsOf(TypeMirror variable) {
    List<TypeElement> bounds =
        Hierarchy.upperBounds(variable).stream()
            .filter(bound -> !Hierarchy.isObject(bound))
            .toList();
    if (!bounds.isEmpty()) {
      List.of("rawtypes", "unchecked").forEach(names::noteWarning);
    }
    return bounds;
  }
}

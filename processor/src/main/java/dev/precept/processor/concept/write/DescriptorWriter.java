package dev.precept.processor.concept.write;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.precept.processor.concept.ConceptAnnotations;
import dev.precept.processor.concept.ConceptSpec;
import dev.precept.processor.concept.Operation;
import dev.precept.processor.generate.StringLiteral;
import dev.precept.processor.generate.TypeNames;
import dev.precept.processor.model.TypeParts;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Writes the expressions that describe operations to the runtime's dispatcher. */
record DescriptorWriter(ConceptSpec concept, TypeNames names) {
  CodeBlock of(OpsSpec.Entry entry) {
    Operation operation = entry.operation();
    ExecutableType signature = operation.signature();
    TypeMirror wanted = signature.getReturnType();
    CodeBlock result =
        concept.isAssociated(wanted) ? CodeBlock.of("$T.class", Object.class) : literal(wanted);
    List<CodeBlock> parts = new ArrayList<>();
    parts.add(CodeBlock.of("$T.of($S, $L)", RuntimeNames.OPERATION, operation.name(), result));
    if (!entry.key().equals(operation.name())) {
      parts.add(CodeBlock.of(".keyed($S)", entry.key()));
    }
    if (operation.isStatic()) {
      parts.add(CodeBlock.of(".onClass()"));
    }
    for (TypeMirror parameter : signature.getParameterTypes()) {
      String method =
          concept.isAssociated(TypeParts.innermost(parameter)) ? "takingAssociated" : "taking";
      parts.add(CodeBlock.of(".$L($L)", method, literal(parameter)));
    }
    signature
        .getThrownTypes()
        .forEach(each -> parts.add(CodeBlock.of(".throwing($L)", literal(each))));
    entry
        .requirement()
        .general()
        .clauses()
        .forEach(c -> parts.add(CodeBlock.of(".requiring($L)", quoted(c))));
    entry
        .requirement()
        .byParameter()
        .forEach(
            (index, needed) ->
                needed
                    .clauses()
                    .forEach(
                        c -> parts.add(CodeBlock.of(".requiringOn($L, $L)", index, quoted(c)))));
    entry.customizations().forEach(each -> parts.add(customization(each, operation, result)));
    if (operation.hasFallback()) {
      parts.add(CodeBlock.of(".withFallback()"));
    }
    return CodeBlock.join(parts, "\n    ");
  }

  private CodeBlock customization(ExecutableElement method, Operation operation, CodeBlock wanted) {
    TypeMirror innermost = TypeParts.innermost(method.getReturnType());
    List<CodeBlock> types = new ArrayList<>();
    // A result that is declared as a type variable always fits.
    types.add(innermost.getKind() == TypeKind.TYPEVAR ? wanted : literal(method.getReturnType()));
    types.add(literal(operation.receiverOf(method).orElseThrow()));
    method.getParameters().stream().skip(1).forEach(each -> types.add(literal(each.asType())));
    return CodeBlock.of(".customizedBy($L)", CodeBlock.join(types, ", "));
  }

  private CodeBlock literal(TypeMirror type) {
    return CodeBlock.of("$T.class", erasure(type));
  }

  private TypeName erasure(TypeMirror type) {
    if (type instanceof ArrayType array) {
      return ArrayTypeName.of(erasure(array.getComponentType()));
    }
    return concept.isSelf(type)
        ? ClassName.bestGuess(ConceptAnnotations.SELF)
        : names.literal(type);
  }

  private static CodeBlock quoted(List<String> permissions) {
    return permissions.stream().map(StringLiteral::of).collect(CodeBlock.joining(", "));
  }
}

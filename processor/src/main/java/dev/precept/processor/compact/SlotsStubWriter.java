package dev.precept.processor.compact;

import static dev.precept.processor.compact.SlotsWriter.method;
import static dev.precept.processor.compact.SlotsWriter.optionalOf;
import static dev.precept.processor.compact.SlotsWriter.slotMethod;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.precept.processor.generate.Round;
import dev.precept.processor.generate.TypeNames;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;

/**
 * Writes a stub {@code <Type>Slots} for an invalid declaration, so that its uses cause no further
 * errors. It returns bytes and accepts longs, which compiles with whichever primitive the user
 * expected. Every member throws, because the finding may have been suppressed.
 */
final class SlotsStubWriter {
  private SlotsStubWriter() {}

  static TypeSpec write(TypeElement source, Round round) {
    TypeNames names = round.typeNames(source);
    boolean nameable = InaccessibleTypes.first(source, round.model()).isEmpty();
    List<TypeVariableName> variables =
        nameable
            ? names.parametersOf(source)
            : source.getTypeParameters().stream()
                .map(parameter -> TypeVariableName.get(names.variableName(parameter)))
                .toList();
    // A type that cannot be named here is left for each caller to infer.
    List<TypeVariableName> inferred = nameable ? List.of() : List.of(TypeVariableName.get("Value"));
    TypeName taken = nameable ? names.of(source.asType()) : ClassName.OBJECT;
    TypeName given = optionalOf(nameable ? taken : inferred.get(0));
    String refusal = "the @CompactOptional on " + source.getSimpleName() + " has a mistake";

    TypeSpec.Builder type =
        SlotsWriter.classFor(source)
            .addJavadoc("Stands in until {@code @CompactOptional} is used correctly.\n")
            .addTypeVariables(variables)
            .addField(
                FieldSpec.builder(byte.class, "ABSENT", PUBLIC, STATIC, FINAL)
                    .initializer("0")
                    .build());
    Stream.of(
            MethodSpec.constructorBuilder().addModifiers(PUBLIC).addParameter(int.class, "size"),
            method("size", TypeName.INT),
            slotMethod("isPresent", TypeName.BOOLEAN),
            slotMethod("get", given).addTypeVariables(inferred),
            slotMethod("set", TypeName.VOID).addParameter(taken, "value"),
            slotMethod("clear", TypeName.VOID),
            method("pack", TypeName.BYTE)
                .addModifiers(STATIC)
                .addTypeVariables(variables)
                .addParameter(taken, "value"),
            method("unpack", given)
                .addModifiers(STATIC)
                .addTypeVariables(nameable ? variables : inferred)
                .addParameter(long.class, "packed"))
        .map(each -> each.addStatement("throw new $T($S)", IllegalStateException.class, refusal))
        .forEach(each -> type.addMethod(each.build()));
    type.addAnnotation(names.suppression());
    return type.build();
  }
}
